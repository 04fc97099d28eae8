"""Makers rate these belts by their own tables, so only geometry and forces are compared."""

from published import Example, Figure

MOTT = "Course solutions by the method of Mott, Machine Elements in Mechanical Design, chapter 7"
EIGHT_MM = {"drive": "toothed", "profile": "HTD-8M"}  # for 8MGT, whose pitch circles are the same

EXAMPLES = [
    Example(
        "AT10 roller-table drive",
        "Synchroflex and Brecoflex timing-belt catalogue",
        {"drive": "toothed", "power": 10, "speed": 800, "profile": "AT10", "z1": 25, "z2": 25}
        | {"centre": 625, "width": 100, "reversing": True, "peak_torque": 300},
        {
            "d1_mm": Figure(79.58, rel=1e-4),
            "length_mm": Figure(1500, rel=1e-9),
            "peak_pull_n": Figure(7539, rel=2e-4),
        },
    ),
    Example(
        "Fan on a 920 mm belt of 8 mm pitch",
        MOTT,
        EIGHT_MM
        | {"power": "5 hp", "speed": 1750, "z1": 32, "z2": 80, "belt_teeth": 115, "width": 30},
        {
            "d1_mm": Figure(81.4832, rel=1e-4),
            "d2_mm": Figure(203.708, rel=1e-4),
            "centre_mm": Figure(227.838, 227.7497, "the print is not of the exact path", rel=1e-6),
            "speed_m_s": Figure(7.4676, rel=2e-4),
        },
    ),
    Example(
        "Pump on a 1280 mm belt of 8 mm pitch",
        MOTT,
        EIGHT_MM | {"power": "6 hp", "speed": 1160, "z1": 28, "z2": 56, "belt_teeth": 160},
        {
            "d1_mm": Figure(71.2978, rel=1e-4),
            "d2_mm": Figure(142.5956, rel=1e-4),
            "centre_mm": Figure(470.662, rel=5e-5),
            "speed_m_s": Figure(4.330192, rel=2e-4),
        },
    ),
]
