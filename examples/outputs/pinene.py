"""The thermal isomerization of alpha-pinene at 189.5 Celsius, as five first-order reactions.

The measurements are those of Fuguitt and Hawkins (1947), as given by Box, Hunter, MacGregor and
Erjavec (1973). For each line of five rate constants, in 1/min, this prints the 40 differences
between the model and the measurements, in percent of the mixture.
"""

import sys

STEPS = 200  # between two measurements

# Minutes: alpha-pinene, dipentene, allo-ocimene, pyronene and dimer.
MEASURED = {
    1230: [88.35, 7.3, 2.3, 0.4, 1.75],
    3060: [76.4, 15.6, 4.5, 0.7, 2.8],
    4920: [65.1, 23.1, 5.3, 1.1, 5.8],
    7800: [50.4, 32.9, 6.0, 1.5, 9.3],
    10680: [37.5, 42.7, 6.0, 1.9, 12.0],
    15030: [25.9, 49.1, 5.9, 2.2, 17.0],
    22620: [14.0, 57.4, 5.1, 2.6, 21.0],
    36420: [4.5, 63.1, 3.8, 2.9, 25.7],
}


def rates(k: list[float], y: list[float]) -> list[float]:
    return [
        -(k[0] + k[1]) * y[0],
        k[0] * y[0],
        k[1] * y[0] - (k[2] + k[3]) * y[2] + k[4] * y[4],
        k[2] * y[2],
        k[3] * y[2] - k[4] * y[4],
    ]


def runge_kutta(k: list[float], y: list[float], h: float) -> list[float]:
    a = rates(k, y)
    b = rates(k, [v + h / 2 * s for v, s in zip(y, a)])
    c = rates(k, [v + h / 2 * s for v, s in zip(y, b)])
    d = rates(k, [v + h * s for v, s in zip(y, c)])
    return [v + h / 6 * (p + 2 * q + 2 * r + s) for v, p, q, r, s in zip(y, a, b, c, d)]


def residuals(k: list[float]) -> list[float]:
    y, now, differences = [100.0, 0.0, 0.0, 0.0, 0.0], 0, []
    for time, measured in MEASURED.items():
        for _ in range(STEPS):
            y = runge_kutta(k, y, (time - now) / STEPS)
        now = time
        differences += [model - value for model, value in zip(y, measured)]
    return differences


for line in sys.stdin:
    print(*residuals([float(word) for word in line.split()]), flush=True)
