"""A stand-in for REDCap on loopback, written from the public documentation of its API. It is not the real thing."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl

from wearwatch.office import assessing
from wearwatch.office.redcap import setup
from wearwatch.office.redcap.fetching import Fetch
from wearwatch.office.redcap.uploading import Choice
from wearwatch.redcap import project
from wearwatch_schemas.redcap import FieldMap

TOKEN = "0123456789ABCDEF0123456789ABCDEF"
STATUS_CHOICES = "1, Expected | 2, Overdue | 3, Valid | 4, Needs review | 5, Needs re-wear | 6, Excluded"
# Name, form, type, and the validation or the choices.
FIELDS = [
    ("record_id", "enrolment", "text", ""),
    ("study_id", "enrolment", "text", ""),
    ("full_name", "enrolment", "text", ""),
    ("email", "enrolment", "text", "email"),
    ("sex", "enrolment", "radio", "1, Female | 2, <b>Male</b>"),
    ("age", "enrolment", "text", "integer"),
    ("left_study", "enrolment", "yesno", ""),
    ("device", "mailing", "text", ""),
    ("sent", "mailing", "text", "date_dmy"),
    ("due_back", "mailing", "text", "date_dmy"),
    ("wave", "mailing", "dropdown", "1, First | 2, Second"),
    ("unfit", "checks", "checkbox", "1, In plaster | -2, Pregnant"),
    *((f"night{n}", "diary", "text", "date_mdy") for n in ("", "_2")),
    *((f"{name}{n}", "diary", "text", "time") for n in ("", "_2") for name in ("to_bed", "got_up")),
    ("ww_status", "results", "dropdown", STATUS_CHOICES),
    ("ww_text", "results", "text", ""),
    ("ww_days", "results", "text", "integer"),
    ("ww_back", "results", "text", "date_ymd"),
]
EVENTS = {"enrolment_arm_1": "Enrolment", "baseline_arm_1": "Baseline", "month_6_arm_1": "Month 6"}
EVENT, INSTRUMENT, INSTANCE = "redcap_event_name", "redcap_repeat_instrument", "redcap_repeat_instance"


class Refused(Exception):
    """The status and REDCap's words."""


class Redcap:
    def __init__(self):
        self.fields, self.identifiers, self.project_id = list(FIELDS), {"full_name"}, 41
        self.events, self.repeating, self.groups = {}, set(), {}
        # Values by (record, event, repeating form, instance).
        self.data = {}
        self.token, self.may_import, self.withheld, self.locked = TOKEN, True, set(), set()
        self.requests, self.imported = [], []
        # If set, it is given each request's handler and form, and returns True once it has answered.
        self.fault = None
        self.closing = threading.Event()
        owner = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"])).decode()
                owner.requests.append(form := dict(parse_qsl(body, keep_blank_values=True)))
                if owner.fault and owner.fault(self, form):
                    return
                try:
                    self.answer(200, json.dumps(owner.respond(form)))
                except Refused as refusal:
                    self.answer(refusal.args[0], json.dumps({"error": refusal.args[1]}))

            def do_GET(self):
                owner.requests.append({})
                self.answer(501, json.dumps({"error": "The requested method is not implemented."}))

            def answer(self, status, text, **headers):
                self.send_response(status)
                for name, value in ({"Content-Length": len(text.encode())} | headers).items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(text.encode())
                return True

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}/api/"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self._server.shutdown()
        self._server.server_close()

    def enter(self, record, event="", form="", instance="", **values):
        self.data.setdefault((record, event, form, instance), {}).update(values)

    def delete(self, record):
        self.data = {place: values for place, values in self.data.items() if place[0] != record}

    def _forms_at(self, event):
        forms = dict.fromkeys(form for _, form, _, _ in self.fields)
        return [form for form in forms if not event or (form == "enrolment") == event.startswith("enrolment")]

    def respond(self, form):
        if form.get("token") != self.token:
            raise Refused(403, "You do not have permissions to use the API")
        if form["content"] == "project":
            return {
                "project_id": self.project_id,
                "project_title": "Moving <i>on</i> & up",
                "is_longitudinal": int(bool(self.events)),
                "has_repeating_instruments_or_events": int(bool(self.repeating)),
                "missing_data_codes": "-99, Refused | UNK, Unknown",
            }
        if form["content"] == "metadata":
            return [self._described(*field) for field in self.fields]
        if form["content"] == "record":
            return self._import(form) if "data" in form else self._export(form)
        if not self.events:
            raise Refused(400, "You cannot export events for classic projects")
        if form["content"] == "event":
            return [{"event_name": label, "arm_num": 1, "unique_event_name": own} for own, label in self.events.items()]
        assert form["content"] == "formEventMapping"
        return [
            {"arm_num": 1, "unique_event_name": event, "form": own}
            for event in self.events
            for own in self._forms_at(event)
        ]

    def _described(self, name, form, kind, detail):
        return {
            "field_name": name,
            "form_name": form,
            "field_type": kind,
            "field_label": name.replace("_", " ").capitalize(),
            "select_choices_or_calculations": "" if kind == "text" else detail,
            "text_validation_type_or_show_slider_number": detail if kind == "text" else "",
            "identifier": "y" * (name in self.identifiers),
        }

    def _export(self, form):
        known = [field[0] for field in self.fields]
        asked = [value for name, value in form.items() if name.startswith("fields[")] or known
        if unknown := set(asked) - set(known):
            raise Refused(400, f"The following values in the parameter \"fields\" are not valid: '{unknown.pop()}'")
        rows = []
        for (record, event, instrument, instance), values in self.data.items():
            row = {"record_id": record} if "record_id" in asked else {}
            row |= {EVENT: event} if self.events else {}
            row |= {INSTRUMENT: instrument, INSTANCE: instance} if self.repeating else {}
            if self.groups and form.get("exportDataAccessGroups") == "true":
                row["redcap_data_access_group"] = self.groups.get(record, "")
            for name, own_form, kind, detail in self.fields[1:]:
                if name not in asked or name in self.withheld:
                    continue
                is_here = own_form in self._forms_at(event) and instrument == own_form * (own_form in self.repeating)
                if kind != "checkbox":
                    row[name] = values.get(name, "") if is_here else ""
                    continue
                for code in (choice.split(",")[0].strip() for choice in detail.split("|")):
                    ticked = str(int(code in values.get(name, ())))
                    row[f"{name}___{code.replace('-', '_')}"] = ticked if is_here else ""
            rows.append(row)
        return rows

    def _import(self, form):
        """As in REDCap, a record or an event that is not there is created."""
        if not self.may_import:
            raise Refused(403, "You do not have API Import/Update privileges")
        rows, forms = json.loads(form["data"]), {name: own for name, own, _, _ in self.fields}
        changes = []
        for row in map(dict, rows):
            place = (row.pop("record_id"), *(row.pop(name, "") for name in (EVENT, INSTRUMENT, INSTANCE)))
            for name, value in row.items():
                if place[0] in self.locked or forms[name] not in self._forms_at(place[1]):
                    raise Refused(400, f'"{place[0]}","{name}","{value}","This field is locked or not in this event."')
            is_overwriting = form["overwriteBehavior"] == "overwrite"
            changes.append((place, {name: value for name, value in row.items() if value or is_overwriting}))
        for (record, event, instrument, instance), values in changes:
            self.enter(record, event, instrument, instance and int(instance), **values)
        self.imported += rows
        return {"count": len({row["record_id"] for row in rows})}


class Link:
    """A study that is connected to the stand-in, and worked on in this process."""

    def __init__(self, study, server):
        self.study, self.server = study, server
        setup.save_connection(study, server.url, "REDCAP_TOKEN", 60, "ann")

    def choose(self, **fields):
        setup.save_fields(self.study, project.load(self.study.settings.redcap), FieldMap(**fields), "ann")

    def _fetch(self):
        assessing.catch_up(self.study)
        return Fetch(lambda function, *args, **kwargs: function(self.study, *args, **kwargs))

    def fetch(self):
        return [run["outcome"] for run in self._fetch().run()]

    def review(self, part="roster", **choice):
        return self._fetch().review(part, Choice(**choice), "ann")

    def concerns(self, part="roster"):
        return " ".join(self.review(part).concerns)

    def accept(self, part="roster", digest="", **choice):
        digest = digest or self.review(part, **choice).digest
        return [run["outcome"] for run in self._fetch().accept(part, Choice(**choice), digest, "ann")]
