"""What differs between makers of devices. A new brand is a reader, and a row here."""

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
    # Whether its files say when they were downloaded.
    states_download: bool = False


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
    states_download=True,
)
BRANDS = (
    ACTIGRAPH,
    # The firmware's 100% and 0%.
    Brand("Axivity", "OmGui", {"cwa": 5}, full_volts=4.15, flat_volts=3.6),
    # Real files start at 4.15 V or more. No flat one was at hand, so that voltage is a guess for a lithium cell.
    Brand("GENEActiv", "GENEActiv PC software", {"geneactiv_bin": 5}, full_volts=4.15, flat_volts=3.5),
)
BRAND_OF = {name: brand for brand in BRANDS for name in brand.formats}
COUNT_FORMATS = ("agd", "gt3x_counts", "count_csv", "count_table")
