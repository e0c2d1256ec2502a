"""Heat that an aluminium cooling fin carries off, in watts for each metre of its width.

Reads the thickness of each segment in millimetres, from base to tip, on one line of stdin.
"""

import math
import sys

LENGTH = 0.06  # m
CONDUCTIVITY = 200.0  # W / (m K)
FILM = 80.0  # W / (m^2 K), on each of the two faces
BASE_EXCESS = 50.0  # K above the air


def heat(thicknesses: list[float]) -> float:
    # Each uniform segment has an exact solution, which carries the conductance from tip to base.
    segment = LENGTH / len(thicknesses)
    conductance = 0.0
    for thickness in reversed(thicknesses):
        decay = math.sqrt(2 * FILM / (CONDUCTIVITY * thickness))
        endless = CONDUCTIVITY * thickness * decay
        tanh = math.tanh(decay * segment)
        conductance = endless * (conductance + endless * tanh) / (endless + conductance * tanh)
    return conductance * BASE_EXCESS


millimetres = [float(word) for word in sys.stdin.readline().split()]
print("segments:", len(millimetres))  # Only the last line is read.
print(heat([thickness / 1000 for thickness in millimetres]))
