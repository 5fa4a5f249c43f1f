"""Readers of recordings, and the choice among them by content."""

import codecs
from pathlib import Path

from wearwatch.measuring.readers.actigraph.agd import AgdReader
from wearwatch.measuring.readers.actigraph.csv_files import CountCsvReader
from wearwatch.measuring.readers.actigraph.csv_header import read_csv_header
from wearwatch.measuring.readers.actigraph.epoch_log import with_counts_instead
from wearwatch.measuring.readers.actigraph.gt3x import Gt3xReader
from wearwatch.measuring.readers.actigraph.raw_csv import RawCsvReader
from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.axivity.cwa import AxivityReader
from wearwatch.measuring.readers.axivity.omgui_csv import open_omgui_export
from wearwatch.measuring.readers.base import Reader
from wearwatch.measuring.readers.delimited import head_lines
from wearwatch.measuring.readers.geneactiv.bin_file import SAVED_AGAIN, GeneActivReader
from wearwatch.measuring.readers.geneactiv.csv_export import open_geneactiv_export
from wearwatch.measuring.readers.source import Location, check_packed_container, is_plain_file, open_bytes
from wearwatch.measuring.readers.zipped import only_recording
from wearwatch.text.decoding import marked_encoding
from wearwatch_schemas.errors import IncompleteFile, NotARecording, UnreadableFile

SPREADSHEET = "a spreadsheet; if it is a roster or diary, upload it on the dashboard or use `wearwatch import`"
OTHER_FILES = {
    b"%PDF": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\xd0\xcf\x11\xe0": f"an Office document, perhaps {SPREADSHEET}",
}
BLOCK_READERS = (AxivityReader, GeneActivReader)
OTHER_ARCHIVES = {b"7z\xbc\xaf": "a 7-Zip", b"Rar!": "a RAR", b"\xfd7zXZ": "an xz", b"BZh9": "a bzip2"}


def open_recording(path: Path | str) -> Reader:
    """Read a file's header. Raises `UnreadableFile`, or `IncompleteFile` if it may still be growing.

    A read that fails raises `OSError`, here and in the reader, and says nothing about the file.
    """
    return open_location(Path(path))


def _open_archive(location: Location) -> Reader:
    archive = Archive(location)
    has_samples = "log.bin" in archive or "activity.bin" in archive
    # Beside a zipped recording, an info.txt is only somebody's note.
    has_other_files = any(not name.endswith((".txt", ".bin", ".json", "metadata")) for name in archive.names)
    may_be_note = has_other_files and not has_samples
    if "info.txt" in archive and (not may_be_note or b"serial number" in archive.read_small("info.txt").lower()):
        return with_counts_instead(Gt3xReader(location, archive), archive)
    if "xl/workbook.xml" in archive:
        raise NotARecording(f"it is {SPREADSHEET}")
    if "[content_types].xml" in archive or "mimetype" in archive:
        raise NotARecording("it is an Office document, not a recording")
    if has_samples:
        raise UnreadableFile("the archive has no info.txt, which every .gt3x file holds; download it again")
    if not is_plain_file(location):
        raise UnreadableFile("it is an archive inside an archive; unpack it into the inbox")
    if any(name.endswith(("/log.bin", "/activity.bin")) for name in archive.names):
        raise UnreadableFile("it is a ZIP archive of a .gt3x file's unpacked parts; use the .gt3x file itself")
    return only_recording(archive, open_location)


def _is_binary(start: bytes) -> bool:
    """Whether a file begins with more control characters than a text would have."""
    # UTF-16 is full of zero bytes, and the GENEActiv software pads the values of its exports with them.
    if not marked_encoding(start).startswith("utf-8") or b"GENEActiv" in start:
        return False
    return sum(start.count(byte) for byte in range(ord("\t"))) > 4


def open_location(location: Location) -> Reader:
    with open_bytes(location) as file:
        start = file.read(4096)
    if not start.strip(b"\0"):
        raise IncompleteFile("it starts with nothing but zeros" if start else "it is empty")
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        check_packed_container(location)
        return _open_archive(location)
    if start.startswith(b"SQLite format 3\0"):
        check_packed_container(location)
        return AgdReader(location)
    for reader in BLOCK_READERS:
        if start.removeprefix(codecs.BOM_UTF8).startswith(reader.SIGNATURE):
            return reader(location)
    for signature, what in OTHER_ARCHIVES.items():
        if start.startswith(signature):
            raise UnreadableFile(f"it is {what} archive; unpack it into the inbox")
    for signature, what in OTHER_FILES.items():
        if start.startswith(signature):
            raise NotARecording(f"it is {what}")
    if start.decode(marked_encoding(start), "replace").startswith(GeneActivReader.SIGNATURE.decode()):
        raise UnreadableFile(SAVED_AGAIN)
    if _is_binary(start):
        raise NotARecording("it is not a recording of an ActiGraph, an Axivity or a GENEActiv")
    lines = head_lines(location)
    if export := open_geneactiv_export(location, lines) or open_omgui_export(location, lines):
        return export
    top = read_csv_header(location, lines)
    return RawCsvReader(location, top) if top.header.is_raw else CountCsvReader(location, top)
