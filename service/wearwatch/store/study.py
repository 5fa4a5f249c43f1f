"""Opening a study folder, and keeping the settings in force in step with `study.toml`."""

import shutil
import sqlite3
import stat
import time
from collections.abc import Callable, Iterator, Sized
from contextlib import closing, contextmanager
from datetime import date
from operator import attrgetter
from pathlib import Path
from typing import Any, Self, TypeVar, cast

from wearwatch.store.folder import migrations, settings_file
from wearwatch.store.folder.paths import is_on_network, is_uploaded, real_path
from wearwatch.text.clock import local
from wearwatch_schemas.errors import SettingsError, WearwatchError
from wearwatch_schemas.settings import Settings

DATABASE = "study.db"
EPOCHS = "epochs"
VALIDATION = "validation"
BUSY_SECONDS = 30
# Of the settings and the database, which hold the addresses of alert routes and the hashes of passwords.
PRIVATE_MODE = 0o600
# Whose a file is depends on these too.
SETTINGS_OF_IDENTITY = ("setup.start_within_days", "visits.return_days")
Record = TypeVar("Record")


def placeholders(values: Sized) -> str:
    """A question mark for each value, as in `?, ?, ?`."""
    return ", ".join("?" * len(values))


def is_study(folder: Path) -> bool:
    return (folder / settings_file.FILE_NAME).exists() or (folder / DATABASE).exists()


class Study:
    """A study folder and one connection to its database. Use it from one thread at a time."""

    def __init__(self, folder: Path | str, busy_seconds: float = BUSY_SECONDS) -> None:
        self.folder = Path(folder).absolute()
        # Set by `store.scope`, while this connection sees only a part of the study.
        self.scope: Any = None
        database = self.folder / DATABASE
        if not database.exists():
            if not (self.folder / settings_file.FILE_NAME).exists():
                raise WearwatchError(f"{self.folder} is not a study; create one with `wearwatch init`.")
            settings_file.parse(self.file_text())
            # It holds a copy of the settings, and so is no more open than they are.
            database.touch(stat.S_IMODE((self.folder / settings_file.FILE_NAME).stat().st_mode) | PRIVATE_MODE)
        self.db = sqlite3.connect(database, timeout=busy_seconds, isolation_level=None, check_same_thread=False)
        try:
            self._prepare()
        except BaseException:
            self.db.close()
            raise

    def _prepare(self) -> None:
        try:
            found = self.value("pragma user_version")
        except sqlite3.DatabaseError as error:
            if isinstance(error, sqlite3.OperationalError):
                raise
            raise WearwatchError(f"{self.folder / DATABASE} is damaged ({error}); restore a backup.") from error
        if found > migrations.FORMAT:
            raise WearwatchError(
                f"{self.folder / DATABASE} was written by a newer wearwatch (format {found}; this one knows "
                f"{migrations.FORMAT}). It has not been changed; upgrade wearwatch."
            )
        if found < migrations.FORMAT:
            from filelock import FileLock

            with FileLock(self.folder / ".migrate.lock"):
                self.choose_journal()
                migrations.migrate(self.db)
        self.db.row_factory = sqlite3.Row
        self.db.execute("pragma foreign_keys = on")
        self.db.execute("pragma journal_size_limit = 67108864")
        if self.meta("settings") is None:
            text = self.file_text()
            with self.transaction():
                self.set_meta("mailed_rule", settings_file.shown_mailed_rule(text))
                self.set_meta("kept_defaults", settings_file.unknown_to_its_writer(text))
                self.sync_settings(text)

    @classmethod
    def create(cls, folder: Path | str, **settings: Any) -> Self:
        """`Study.create("study", preset="nako", timezone="Europe/Berlin")`."""
        folder = Path(folder)
        if is_study(folder):
            raise WearwatchError(
                f"{folder.absolute()} is already a study; change its {settings_file.FILE_NAME} instead."
            )
        text = settings_file.new_text(settings)
        (folder / EPOCHS).mkdir(parents=True, exist_ok=True)
        (folder / settings_file.parse(text).intake.inbox).mkdir(parents=True, exist_ok=True)
        (folder / settings_file.FILE_NAME).touch(PRIVATE_MODE)
        (folder / settings_file.FILE_NAME).write_text(text, encoding="utf-8")
        return cls(folder)

    def choose_journal(self) -> str:
        """Write-ahead logging corrupts databases on network shares. Returns a warning, or nothing."""
        is_remote = is_on_network(self.folder)
        self.db.execute(f"pragma journal_mode = {'delete' if is_remote else 'wal'}")
        warning = (
            f"{DATABASE} is on a network share, where locking is unreliable. Keep the study on a local disk, "
            "and set `intake.inbox` to the share."
        )
        return warning if is_remote else ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.db.close()

    @contextmanager
    def _within(self, begin: str) -> Iterator[None]:
        if self.db.in_transaction:
            yield
            return
        self.db.execute(begin)
        try:
            yield
            self.db.execute("commit")
        finally:
            if self.db.in_transaction:
                self.db.execute("rollback")

    @contextmanager
    def transaction(self) -> Iterator[None]:
        with self._within("begin immediate"):
            yield

    @contextmanager
    def rehearsal(self) -> Iterator[None]:
        """A transaction that is always rolled back."""
        self.db.execute("begin immediate")
        try:
            yield
        finally:
            if self.db.in_transaction:
                self.db.execute("rollback")

    @contextmanager
    def revocable(self) -> Iterator[Callable[[], object]]:
        """Within a transaction. Gives a function that takes back all that was written inside."""
        with self.transaction():
            self.db.execute("savepoint revocable")
            yield lambda: self.db.execute("rollback to revocable")
            self.db.execute("release revocable")

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads inside see one state of the study, whatever is written meanwhile."""
        with self._within("begin"):
            yield

    def all(self, sql: str, *values: Any) -> list[sqlite3.Row]:
        return self.db.execute(sql, values).fetchall()

    def mapping(self, sql: str, *values: Any) -> dict[Any, Any]:
        """The second column by the first."""
        return {row[0]: row[1] for row in self.db.execute(sql, values)}

    def one(self, sql: str, *values: Any) -> sqlite3.Row | None:
        with closing(self.db.execute(sql, values)) as cursor:
            return cursor.fetchone()

    def records(self, kind: type[Record], sql: str, *values: Any) -> list[Record]:
        """`kind` is a TypedDict that names the statement's columns."""
        return [cast(Record, dict(row)) for row in self.db.execute(sql, values)]

    def record(self, kind: type[Record], sql: str, *values: Any) -> Record | None:
        return cast(Record, dict(row)) if (row := self.one(sql, *values)) else None

    def value(self, sql: str, *values: Any) -> Any:
        return row[0] if (row := self.one(sql, *values)) else None

    def run(self, sql: str, *values: Any) -> sqlite3.Cursor:
        return self.db.execute(sql, values)

    def insert(self, table: str, verb: str = "insert", /, **columns: Any) -> int:
        """Table and column names come from the code, never from input."""
        sql = f"{verb} into {table} ({', '.join(columns)}) values ({placeholders(columns)})"
        return self.run(sql, *columns.values()).lastrowid or 0

    def update(self, table: str, row: int, /, **columns: Any) -> None:
        assignments = ", ".join(f"{name} = ?" for name in columns)
        self.run(f"update {table} set {assignments} where id = ?", *columns.values(), row)

    def update_recording(self, recording: int, **columns: Any) -> None:
        self.update("recordings", recording, **columns)

    def audit(
        self,
        who: str,
        action: str,
        key: str = "",
        participant: str = "",
        recording: int | None = None,
        detail: str = "",
        why: str = "",
        former_key: str = "",
    ) -> None:
        about = {"key": key, "former_key": former_key, "participant": participant, "recording": recording}
        self.insert("audit", at=time.time(), who=who, action=action, detail=detail, why=why, **about)

    def data_version(self) -> int:
        """Changes whenever another connection has written."""
        return self.value("pragma data_version")

    def meta(self, key: str) -> str | None:
        return self.value("select value from meta where key = ?", key)

    def clear_meta(self, key: str) -> None:
        self.run("delete from meta where key = ?", key)

    def set_meta(self, key: str, value: str) -> None:
        self.insert("meta", "replace", key=key, value=value)

    @property
    def settings(self) -> Settings:
        """The last good settings. They live in the database, so that every process uses the same."""
        return self.settings_from(self.meta("settings") or "")

    def settings_from(self, text: str) -> Settings:
        """What this text would mean as this study's `study.toml`."""
        return settings_file.parse(text, self.meta("mailed_rule") or "", self.meta("kept_defaults") or "")

    @property
    def has_outdated_rule(self) -> bool:
        """Whether the window rule is only in force because it was the preset's when the study began."""
        return self.settings.window.rule != settings_file.parse(self.meta("settings") or "").window.rule

    @property
    def outdated_defaults(self) -> list[str]:
        """The settings, such as "sleep.from_counts", that are only as they are because the study began before them."""
        own, usual = self.settings, settings_file.parse(self.meta("settings") or "")
        names = (self.meta("kept_defaults") or "").split()
        return [name for name in names if attrgetter(name)(own) != attrgetter(name)(usual)]

    @property
    def today(self) -> date:
        return local(time.time(), self.settings.timezone).date()

    @property
    def inbox(self) -> Path:
        return self.folder / self.settings.intake.inbox

    def path_of(self, stored: str) -> Path:
        """Where an input file is, in the inbox or among the uploads."""
        return real_path(stored, self.folder if is_uploaded(stored) else self.inbox)

    def file_text(self) -> str:
        try:
            return settings_file.text_of((self.folder / settings_file.FILE_NAME).read_bytes())
        except OSError as error:
            raise SettingsError(f"{settings_file.FILE_NAME} cannot be read: {error.strerror}.") from error

    def write_settings(self, text: str, who: str) -> None:
        """Replace `study.toml` whole, and put it in force."""
        path = (self.folder / settings_file.FILE_NAME).resolve()
        unfinished = path.with_suffix(".part")
        try:
            # The file may hold passwords, so the new one is closed to others before anything is written to it.
            unfinished.touch(PRIVATE_MODE)
            unfinished.write_text(text, encoding="utf-8")
            shutil.copymode(path, unfinished)
            unfinished.replace(path)
        except OSError as error:
            raise SettingsError(f"{settings_file.FILE_NAME} cannot be written: {error.strerror}.") from error
        finally:
            unfinished.unlink(missing_ok=True)
        self.sync_settings(text, who)

    def sync_settings(self, text: str | None = None, who: str = settings_file.FILE_NAME) -> None:
        """Put `study.toml` in force and mark what it outdates. An invalid file raises and changes nothing."""
        text = self.file_text() if text is None else text
        if text == self.meta("settings"):
            return
        new = self.settings_from(text)
        with self.transaction():
            if self.meta("settings") is not None and (changes := settings_file.differences(self.settings, new)):
                self.audit(who, "change settings", detail="; ".join(changes))
                if any(change.startswith(SETTINGS_OF_IDENTITY) for change in changes):
                    self.set_meta("identities_due", "yes")
            self.set_meta("settings", text)
            if self.meta("protocol_digest") != new.protocol.digest():
                self.set_meta("protocol_digest", new.protocol.digest())
                self._mark_everyone()
                measure_again = """
                    update recordings set stage = 'queued', seen_at = 0, attempts = 0
                    where is_current and stage = 'done' and settings_digest not in ('', ?)
                """
                self.run(measure_again, new.calibration.digest())

    def sync_if_unchanged(self, text: str) -> None:
        """For a text that was read a while ago: it must not undo what a page has saved since."""
        if text != self.meta("settings") and text == self.file_text():
            self.sync_settings(text)

    def _mark_everyone(self) -> None:
        sql = """
            replace into stale (key, only_settings) select key, coalesce(only_settings, 1)
            from (select key from recordings union select key from participants union select key from roster)
            left join stale using (key) where key != ''
        """
        self.run(sql)
        self.count_stale()

    def count_stale(self) -> None:
        """What the progress of reassessing is shown against."""
        self.set_meta("stale_total", str(self.value("select count(*) from stale")))

    def mark_stale(self, select_keys: str, *values: Any) -> None:
        self.run(f"replace into stale (key) select distinct key from ({select_keys}) where key != ''", *values)
        self.count_stale()

    def mark_overdue(self) -> None:
        late = """
            select key from participants
            where status = 'expected' and cause = 'awaited' and due < ? and key not in (select key from stale)
        """
        if self.one(late, str(self.today)):
            with self.transaction():
                self.mark_stale(late, str(self.today))
