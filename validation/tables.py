#!/usr/bin/env python3
"""Prints the tables of docs/validation.md from the folders that `uneri validate` wrote.

    tables.py pairs DEFAULT MYERS    the summary and every pair
    tables.py compare FOLDER...      the comparison, and the check that leaves storms out
"""

import csv
import sys
from collections import Counter
from pathlib import Path
from statistics import mean, median

# The regions of a group, and its targets: median |peak error| %, mean peak error %, scatter index.
GROUPS = [({"korea", "us"}, (12, 5, 0.25)), ({"taiwan"}, (18, 10, 0.30))]


def read(folder, method="uneri"):
    with open(Path(folder, "scores.csv"), encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [row for row in rows if row["quantity"] == "hs" and row["method"] == method]


def numbers(rows, column):
    return [float(row[column]) for row in rows if row[column]]


def scores(rows, regions):
    rows = [row for row in rows if row["region"] in regions]
    errors = numbers(rows, "peak_error_percent")
    return median(map(abs, errors)), mean(errors), mean(numbers(rows, "scatter_index"))


def misfit(rows):
    """The mean of the six scores, each over its target."""
    return mean(
        abs(score) / target
        for regions, targets in GROUPS
        for score, target in zip(scores(rows, regions), targets)
    )


def line(*cells):
    print("| " + " | ".join(cells) + " |")


def summary(name, rows):
    cells = ["%.1f | %+.1f | %.2f" % scores(rows, regions) for regions, _ in GROUPS]
    line(name, *cells, "%.2f" % misfit(rows))


def pairs(default, myers):
    methods = {
        "Uneri": read(default),
        "Myers": read(myers),
        "SMB": read(default, "smb"),
        "Wilson": read(default, "wilson"),
    }
    for name, rows in methods.items():
        summary(name, rows)
    print()
    by_pair = [{(row["storm"], row["station"]): row for row in rows} for rows in methods.values()]
    for pair, own in by_pair[0].items():
        error = own["peak_error_percent"]
        line(
            *pair,
            own["closest_km"],
            "%.1f" % float(own["measured_peak"]),
            "%+.0f" % float(error) if error else own["flags"].replace("gap", "").strip(),
            *(
                "%.1f (%.2f)" % (float(row["modelled_peak"]), float(row["scatter_index"]))
                for row in (method[pair] for method in by_pair)
            ),
        )


def compare(*folders):
    runs = {Path(folder).name: read(folder) for folder in folders}
    for name, rows in runs.items():
        summary(name, rows)
    chosen, unseen = Counter(), []
    for storm in sorted({row["storm"] for row in read(folders[0])}):
        best = min(runs, key=lambda name: misfit([r for r in runs[name] if r["storm"] != storm]))
        chosen[best] += 1
        unseen += [row for row in runs[best] if row["storm"] == storm]
    summary("Each storm left out", unseen)
    print("\nChosen without a storm:", dict(chosen))


if __name__ == "__main__":
    command = {"pairs": pairs, "compare": compare}.get(sys.argv[1] if sys.argv[1:] else "")
    if command is None or len(sys.argv) < 4:
        sys.exit(__doc__)
    command(*sys.argv[2:])
