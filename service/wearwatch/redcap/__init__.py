"""Speaking to REDCap, and turning its records into rosters and diaries. Nothing here touches a study."""
