"""The columns of the tables that hold what the office recorded."""

from wearwatch.exports.columns.kinds import (
    CLOCK_TIME,
    DATE,
    DEMOGRAPHICS,
    PARTICIPANT,
    RECORDING,
    SITE,
    TIME,
    VISIT,
    Column,
    integer,
    text,
)

UPLOAD = integer(
    "upload", "", "The number of the upload that last changed this row. 0 if it is older than the history of uploads."
)
RECORDS: dict[str, list[Column]] = {
    "mailings": [
        PARTICIPANT,
        VISIT,
        SITE,
        text("serial", "The device's serial number."),
        text("mailed", "The day on which the device was mailed.", DATE),
        text("due", "The day on which the device is due back, if the roster says.", DATE),
        text("timezone", "The time zone in which the device is worn, if the roster says."),
        *DEMOGRAPHICS,
        text("excluded", "Why the roster excludes the visit, if it does."),
        text("state", "Whether the device is `out` or `back`. It is empty for a row that names no device or date."),
        text(
            "returned",
            "When the device came back, taken as the day of its download. If the file does not give that, it is the "
            "last day of data. It is empty if the device's clock was reset.",
            DATE,
        ),
        integer("recording", "", "The number of the recording that this mailing brought back."),
        text("mailing", "The mailing's own code. It stays the same when its date or device is corrected."),
        UPLOAD,
        text("mailing_state", "Where the device is: `out`, `received` without a usable file, `downloaded`, `lost`."),
    ],
    "matches": [
        integer("recording", "", "The recording in question. If several files hold the wear, it is the longest."),
        integer(
            "rank", "", "The explanation's rank, 1 for the likeliest. `wearwatch answer RECORDING RANK` applies it."
        ),
        text(
            "participant", "Who wore the device, by this explanation. It is empty if nobody did, or nothing says who."
        ),
        text(
            "visit",
            "The visit for which it was worn, by this explanation. It is empty if visits are simply numbered in the "
            "order of their recordings.",
        ),
        text("explanation", "What happened, by this explanation, in plain words."),
        text("file", "The name of the file in question."),
        text("slips", "The mistakes that this explanation assumes, with spaces between. questions.md lists them."),
    ],
    "diary": [
        PARTICIPANT,
        text("event", "What the diary's row describes: `wear`, `nonwear`, `sleep` or `nap`."),
        text("start", "The event's start on the participant's clock. In UTC if the diary gave an offset.", CLOCK_TIME),
        text("end", "The event's end on the participant's clock. In UTC if the diary gave an offset.", CLOCK_TIME),
        text("reason", "The reason or comment that the diary gives for the event."),
        integer("recording", "", "The recording in which the event falls. It is empty if it matches none."),
        text("file", "The name of the diary file that the row came from."),
        UPLOAD,
        text("in_bed", "When the participant went to bed, if the diary says.", CLOCK_TIME),
        text("out_of_bed", "When the participant got up, if the diary says.", CLOCK_TIME),
    ],
    "imports": [
        integer("upload", "", "The upload's number, by which `wearwatch undo` knows it."),
        text("time", "When the upload was made.", TIME),
        text("who", "Who made the upload."),
        text("kind", "What was uploaded: a `roster` or a `diary`."),
        text("file", "The name of the uploaded file."),
        integer("rows", "", "Number of rows read from the upload."),
        integer("left_out", "", "Number of the upload's rows, and single cells, that could not be used."),
        integer("added", "", "Number of mailings or diary rows that the upload added."),
        integer("changed", "", "Number of mailings or diary rows that the upload changed."),
        integer("dropped", "", "Number of mailings or diary rows that the upload dropped."),
        text("undone", "When the upload was taken back, if it was.", TIME),
        text("undone_by", "Who took the upload back, if anyone did."),
    ],
    "notes": [
        PARTICIPANT,
        text("time", "When the note was written.", TIME),
        text("who", "Who wrote the note."),
        text("text", "The text of the note."),
        text("follow_up", "The day on which the note is to be followed up.", DATE),
        text("done", "When the follow-up was done.", TIME),
        text("done_by", "Who did the follow-up."),
        text("struck", "When the note was struck out as mistaken; empty if it stands.", TIME),
        text("struck_by", "Who struck the note out."),
    ],
    "audit": [
        PARTICIPANT,
        RECORDING,
        text("time", "When the action was taken.", TIME),
        text("who", "Who took the action."),
        text("action", "The action that was taken, such as `accept`."),
        text("detail", "The dates, file or alert that the action concerned."),
        text("why", "The reason that was given for the action."),
    ],
    "settings": [
        text("settings", "The code of one version of the settings, as in the table `recordings`."),
        text(
            "protocol",
            "Every setting of that version. One that did not exist yet has the preset's value.",
            "JSON",
        ),
    ],
    "dictionary": [
        text("table", "The exported table that has the column."),
        text("column", "The name of the column that is explained."),
        text("type", "The column's type: `text`, `integer` or `number`."),
        text("unit", "The column's unit, if it has one."),
        text("meaning", "What the column holds, in full."),
        text("label", "The column's label in Stata and SPSS files, of 80 characters at most."),
    ],
}
