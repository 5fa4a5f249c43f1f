"""What differs between makers of devices. A new brand is a reader, and a row here."""

from datetime import date, timedelta
from typing import NamedTuple


class Brand(NamedTuple):
    name: str
    # The program in which devices are set up.
    software: str
    # Each kind of file. Of two that hold the same download, the one with the higher number is used.
    formats: dict[str, int]
    full_volts: float
    # A last reading this low means that the battery ended the recording, unless the stop time did.
    flat_volts: float
    # Its own software gives samples to 0.001 g, and GGIR takes them so.
    rounds_to_mg: bool = False
    calibrates_with_temperature: bool = True
    # Otherwise counts are an imitation: ActiGraph's algorithm on another sensor.
    has_own_counts: bool = False
    # The axis that the maker's belt holds upright on the hip.
    upright_axis: str = ""
    # Whether a file's ending shows that it is whole, and a flat battery stops the device at once.
    ends_cleanly: bool = False
    # Where it is taken to be worn, if nobody has said.
    usual_site: str = ""
    # The day to which its clock goes back in a reset, unless that is too early to be taken for a real one.
    reset_day: date | None = None

    def is_reset_time(self, clock_s: int | None) -> bool:
        return clock_s is not None and date(1970, 1, 1) + timedelta(seconds=clock_s) == self.reset_day


ACTIGRAPH = Brand(
    name="ActiGraph",
    software="ActiLife",
    formats={"gt3x": 5, "agdc": 5, "raw_csv": 4, "agd": 3, "gt3x_counts": 3, "count_csv": 2, "count_table": 1},
    full_volts=4.2,
    # Devices halt at 3.1 V; the last reading is taken up to a minute before.
    flat_volts=3.15,
    rounds_to_mg=True,
    calibrates_with_temperature=False,
    has_own_counts=True,
    upright_axis="y",
    ends_cleanly=True,
)
# The firmware's 100% and 0%.
AXIVITY = Brand("Axivity", "OmGui", {"cwa": 5, "cwa_csv": 4}, full_volts=4.15, flat_volts=3.6)
GENEACTIV = Brand(
    name="GENEActiv",
    software="GENEActiv PC software",
    formats={"geneactiv_bin": 5, "geneactiv_csv": 4},
    # Real files start at 4.15 V or more. No flat one was at hand, so that voltage is a guess for a lithium cell.
    full_volts=4.15,
    flat_volts=3.5,
    usual_site="wrist",
    reset_day=date(2010, 9, 16),
)
BRANDS = (ACTIGRAPH, AXIVITY, GENEACTIV)
BRAND_OF = {name: brand for brand in BRANDS for name in brand.formats}
COUNT_FORMATS = ("agd", "gt3x_counts", "count_csv", "count_table")
