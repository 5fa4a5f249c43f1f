"""The published works that a methods paragraph can cite. A set of cut points is listed under its own name."""

import re

WORKS = {
    "weber": "Weber A, van Hees VT, Stein MJ, et al. Large-scale assessment of physical activity in a population using "
    "high-resolution hip-worn accelerometry: the German National Cohort (NAKO). Scientific Reports 2024.",
    "calibration": "van Hees VT, et al. Autocalibration of accelerometer data for free-living physical activity "
    "assessment using local gravity and temperature: an evaluation on four continents. "
    "J Appl Physiol 2014;117:738–744.",
    "enmo": "van Hees VT, et al. Separating movement and gravity components in an acceleration signal and implications "
    "for the assessment of human daily physical activity. PLoS ONE 2013;8:e61691.",
    "counts": "Neishabouri A, et al. Quantification of acceleration as activity counts in ActiGraph wearable. "
    "Scientific Reports 2022;12:11958.",
    "choi": "Choi L, Liu Z, Matthews CE, Buchowski MS. Validation of accelerometer wear and nonwear time "
    "classification algorithm. Med Sci Sports Exerc 2011;43:357–364.",
    "troiano2008": "Troiano RP, et al. Physical activity in the United States measured by accelerometer. "
    "Med Sci Sports Exerc 2008;40:181–188.",
    "jaeschke": "Jaeschke L, Luzak A, Steinbrecher A, et al. 24 h-accelerometry in epidemiological studies: automated "
    "detection of non-wear time in comparison to diary information. Scientific Reports 2017.",
    "detach": "Vert A, Weber KS, Thai V, et al. Detecting accelerometer non-wear periods using change in acceleration "
    "combined with rate-of-change in temperature. BMC Med Res Methodol 2022;22:147.",
    "opach": "Rillamas-Sun E, Buchner DM, Di C, Evenson KR, LaCroix AZ. Development and application of an automated "
    "algorithm to identify a window of consecutive days of accelerometer wear for large-scale studies. "
    "BMC Research Notes 2015.",
    "moore": "Moore R, Archer KR, Choi L. Sensors 2021;21:2726. Labelled days from the R package PhysicalActivity.",
    "freedson1998": "Freedson PS, Melanson E, Sirard J. Calibration of the Computer Science and Applications, Inc. "
    "accelerometer. Med Sci Sports Exerc 1998;30:777–781.",
    "matthews": "Matthews CE, et al. Amount of time spent in sedentary behaviors in the United States, 2003–2004. "
    "Am J Epidemiol 2008;167:875–881.",
    "sasaki2011": "Sasaki JE, John D, Freedson PS. Validation and comparison of ActiGraph activity monitors. "
    "J Sci Med Sport 2011;14:411–416.",
    "aguilar": "Aguilar-Farías N, Brown WJ, Peeters GM. ActiGraph GT3X+ cut-points for identifying sedentary behaviour "
    "in older adults in free-living environments. J Sci Med Sport 2014;17:293–299.",
    "evenson2008": "Evenson KR, et al. Calibration of two objective measures of physical activity for children. "
    "J Sports Sci 2008;26:1557–1565.",
    "evenson2015": "Evenson KR, et al. Calibrating physical activity intensity for hip-worn accelerometry in women age "
    "60 to 91 years: the Women's Health Initiative OPACH Calibration Study. Prev Med Rep 2015.",
    "montoye2020": "Montoye AHK, et al. Development of cut-points for determining activity intensity from a wrist-worn "
    "ActiGraph accelerometer in free-living adults. J Sports Sci 2020;38:2569–2578.",
    "hildebrand2014": "Hildebrand M, van Hees VT, Hansen BH, Ekelund U. Age group comparability of raw accelerometer "
    "output from wrist- and hip-worn monitors. Med Sci Sports Exerc 2014;46:1816–1824.",
    "hildebrand2016": "Hildebrand M, Hansen BH, van Hees VT, Ekelund U. Evaluation of raw acceleration sedentary "
    "thresholds in children and adults. Scand J Med Sci Sports 2017;27:1814–1823.",
    "inactivity": "van Hees VT, et al. A novel, open access method to assess sleep duration using a wrist-worn "
    "accelerometer. PLoS ONE 2015;10:e0142533.",
    "hdcza": "van Hees VT, et al. Estimating sleep parameters using an accelerometer without sleep diary. "
    "Scientific Reports 2018;8:12975.",
    "cole_kripke": "Cole RJ, Kripke DF, Gruen W, Mullaney DJ, Gillin JC. Automatic sleep/wake identification from "
    "wrist activity. Sleep 1992;15:461–469.",
    "sadeh": "Sadeh A, Sharkey KM, Carskadon MA. Activity-based sleep-wake identification: an empirical test of "
    "methodological issues. Sleep 1994;17:201–207.",
    "van_someren": "Van Someren EJW, et al. Bright light therapy: improved sensitivity to its effects on rest-activity "
    "rhythms in Alzheimer patients by application of nonparametric methods. Chronobiol Int 1999;16:505–518.",
    "mattfeld": "Mattfeld R, Jesch E, Hoover A. A new dataset for evaluating pedometer performance. IEEE International "
    "Conference on Bioinformatics and Biomedicine 2017.",
    "phillips": "Phillips AJK, et al. Irregular sleep/wake patterns are associated with poorer academic performance "
    "and delayed circadian and sleep/wake timing. Scientific Reports 2017;7:3216.",
    "tudor_locke": "Tudor-Locke C, et al. Fully automated waist-worn accelerometer algorithm for detecting children's "
    "sleep-period time separate from 24-h physical activity or sedentary behaviors. "
    "Appl Physiol Nutr Metab 2014;39:53–57.",
}
CITATION = re.compile(r"\{(\w+)\}")


def numbered(text: str) -> tuple[str, list[str]]:
    """The text with a number for each `{key}`, and the works in the order of those numbers."""
    cited = list(dict.fromkeys(CITATION.findall(text)))
    return CITATION.sub(lambda match: f"[{cited.index(match[1]) + 1}]", text), [WORKS[key] for key in cited]
