"""Times PyMca's fit of some elements' K lines, for fitting.ts: pymca-fit.py FILE.mca ELEMENT..."""

import json
import statistics
import sys
import time

import numpy
from PyMca5.PyMcaIO import specfilewrapper
from PyMca5.PyMcaPhysics.xrf import ClassMcaTheory

path, *elements = sys.argv[1:]
counts = specfilewrapper.Specfile(path)[0].mca(1)
theory = ClassMcaTheory.McaTheory()
configuration = theory.getConfiguration()
configuration["peaks"] = {element: "K" for element in elements}
# The steel's own calibration, the channels that hold its lines, and a SNIP background.
configuration["detector"].update(zero=-0.027, gain=0.01953)
configuration["fit"].update(
    xmin=100, xmax=1100, use_limit=1, fitweight=1, stripflag=1, stripalgorithm=1, snipwidth=30, sumflag=1, escapeflag=1
)
theory.configure(configuration)

times = []
for _ in range(7):
    start = time.perf_counter()
    theory.setData(numpy.arange(len(counts)), counts)
    theory.estimate()
    _, result = theory.startfit(digest=1)
    times.append(1000 * (time.perf_counter() - start))
areas = {element: result[f"{element} K"]["fitarea"] for element in elements}
print(json.dumps({"timeMs": statistics.median(times), "netCounts": areas}))
