"""Readers of ActiGraph files, and the choice among them by content."""

from pathlib import Path

from wearwatch.measuring.readers.agd import AgdReader
from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import Reader
from wearwatch.measuring.readers.csv_files import CountCsvReader, RawCsvReader
from wearwatch.measuring.readers.csv_header import read_csv_header
from wearwatch.measuring.readers.gt3x import Gt3xReader
from wearwatch.measuring.readers.source import check_gzipped_container, open_bytes
from wearwatch.text.decoding import marked_encoding
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile

SPREADSHEET = "a spreadsheet; if it is a roster or diary, upload it on the dashboard or use `wearwatch import`"
OTHER_FILES = {
    b"%PDF": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\xd0\xcf\x11\xe0": f"an Office document, perhaps {SPREADSHEET}",
    b"MD\xfc\x03": "an Axivity recording; only ActiGraph files are read",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it into the inbox",
    b"Rar!": "a RAR archive; unpack it into the inbox",
}


def open_recording(path: Path | str) -> Reader:
    """Read a file's header. Raises `UnreadableFile`, or `IncompleteFile` if it may still be growing."""
    path = Path(path)
    with open_bytes(path) as file:
        start = file.read(4096)
    if not start.strip(b"\0"):
        raise IncompleteFile("it starts with nothing but zeros" if start else "it is empty")
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        check_gzipped_container(path)
        archive = Archive(path)
        if "info.txt" in archive:
            return Gt3xReader(path, archive)
        if "xl/workbook.xml" in archive:
            raise UnreadableFile(f"it is {SPREADSHEET}")
        if "log.bin" in archive:
            raise UnreadableFile("the archive has no info.txt")
        raise UnreadableFile("it is a ZIP archive or an Office document, not a recording; unpack archives first")
    if start.startswith(b"SQLite format 3\0"):
        check_gzipped_container(path)
        return AgdReader(path)
    for signature, what in OTHER_FILES.items():
        if start.startswith(signature):
            raise UnreadableFile(f"it is {what}")
    if marked_encoding(start).startswith("utf-8") and sum(byte < 9 for byte in start) > 4:
        raise UnreadableFile("it is not an ActiGraph file: neither a .gt3x archive, an .agd database nor text")
    top = read_csv_header(path)
    return RawCsvReader(path, top) if top.header.is_raw else CountCsvReader(path, top)
