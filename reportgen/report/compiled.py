"""Compiled templates are kept: for the process, and the built-in ones on disk too, beside Python's own bytecode."""

import sys
from contextlib import suppress
from pathlib import Path
from types import CodeType

import jinja2
from jinja2.bccache import Bucket, BytecodeCache, FileSystemBytecodeCache

_FOLDER = Path(__file__).with_name("__pycache__")


class Compiled(BytecodeCache):
    """Jinja compiles a template again whenever its source has changed."""

    def __init__(self, *, html: bool, built_in: bool) -> None:
        self._code: dict[str, tuple[str, CodeType | None]] = {}
        pattern = f"{'page' if html else 'text'}-%s.jinja-{jinja2.__version__}.{sys.implementation.cache_tag}"
        self._disk = FileSystemBytecodeCache(str(_FOLDER), pattern) if built_in else None

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._code.get(bucket.key, (None, None))
        bucket.code = code if checksum == bucket.checksum else None
        if bucket.code is None and self._disk:
            with suppress(Exception):  # A damaged file is as good as none.
                self._disk.load_bytecode(bucket)
            self._code[bucket.key] = bucket.checksum, bucket.code

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.checksum, bucket.code
        if self._disk and not sys.dont_write_bytecode:
            with suppress(OSError):  # The installation may be read-only.
                self._disk.dump_bytecode(bucket)
