slides.footer:
  en: &footer "{{ [as_of and t('field.as_of') ~ ' ' ~ date(as_of), title, company] | select | join(' · ') }}"
  de: *footer
slides.label:
  en: &label "{{ number }}  {{ title }}{{ ' · ' ~ part if part }}"
  de: *label
slides.about:
  en: &about "{{ [selection and t('heading.selection') ~ ': ' ~ selection | truncate(220, end='…'), description] | select | join(' · ') }}"
  de: *about
slides.on_the_data: {en: Notes on the data, de: Hinweise zu den Daten}
slides.tables:
  en: "In numbers{{ ' –' if ':' in title else ':' }} {{ title }}"
  de: "In Zahlen{{ ' –' if ':' in title else ':' }} {{ title }}"
slides.more_tables: {en: The report has further tables., de: Weitere Tabellen stehen im Bericht.}
slides.more_in_notes: {en: Further results are in this slide’s notes., de: Weitere Ergebnisse stehen in den Notizen dieser Folie.}
slides.more_cautions:
  en: "The report has {{ 'one more warning' if count == 1 else exact(count) ~ ' more warnings' }} on these numbers."
  de: "Der Bericht enthält dazu {{ 'einen weiteren Warnhinweis' if count == 1 else exact(count) ~ ' weitere Warnhinweise' }}."
slides.ranking_key:
  en: "{{ 'The trend is the claim rate of the latest production months over that of earlier ones, at equal age. ' if has_trend }}Under each estimate stand its bounds."
  de: "{{ 'Der Trend ist die Beanstandungsquote der jüngsten Produktionsmonate im Verhältnis zu den früheren, bei gleichem Alter. ' if has_trend }}Unter jedem Schätzwert stehen seine Grenzen."
slides.top_ranks:
  en: "The first {{ exact(shown) }} of {{ exact(count) }}. The overview’s PDF and HTML list all."
  de: "Die ersten {{ exact(shown) }} von {{ exact(count) }}. Vollständig ist die Liste im PDF und im HTML der Übersicht."
