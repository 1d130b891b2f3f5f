// Sorts and filters the overview's ranking. It only moves and hides rows, and never writes markup.
"use strict";
(() => {
  const table = document.querySelector("table.ranking");
  const controls = document.querySelector(".controls");
  if (!table || !controls) return;
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headers = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

  function sortBy(header) {
    const { column, order } = header.dataset;
    const was = header.getAttribute("aria-sort");
    const descending = was ? was === "ascending" : order === "largest";
    const compare = order === "text" ? collator.compare : (one, other) => one - other;
    const keyOf = (row) => row.dataset[column] ?? "";
    // Rows without a value come last in both directions, and ties keep their rank.
    const known = rows.filter((row) => keyOf(row) !== "");
    known.sort((one, other) => (descending ? -1 : 1) * compare(keyOf(one), keyOf(other)));
    body.append(...known, ...rows.filter((row) => keyOf(row) === ""));
    for (const each of sorters) each.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", descending ? "descending" : "ascending");
  }

  const search = controls.querySelector("input[type=search]");
  const onlyToRead = controls.querySelector("input[type=checkbox]");
  const folded = (text) => text.normalize("NFKC").toLowerCase();

  function filter() {
    const words = folded(search.value).split(/\s+/);
    for (const row of rows) {
      const text = folded(`${row.dataset.value} ${row.dataset.name}`);
      row.hidden = !words.every((word) => text.includes(word)) || (onlyToRead.checked && !row.dataset.read);
    }
    controls.querySelector("output").textContent = rows.filter((row) => !row.hidden).length;
  }

  const sorters = headers.filter((header) => header.dataset.column);
  for (const header of sorters) {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    header.append(button);
    header.addEventListener("click", () => sortBy(header));
  }
  sorters[0].setAttribute("aria-sort", "ascending");
  controls.addEventListener("input", filter);
  // A browser restores the fields when the reader comes back from a part.
  addEventListener("pageshow", filter);
  controls.hidden = false;
})();
