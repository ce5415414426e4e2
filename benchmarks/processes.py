"""Programs that the benchmarks time as whole processes, and their baselines. The first argument names one."""

import os
import sys
import time
from pathlib import Path
from statistics import median


def bare_window() -> None:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
    from matplotlib.figure import Figure
    from PySide6.QtWidgets import QApplication, QMainWindow

    application, window = QApplication([]), QMainWindow()
    canvas = FigureCanvasQTAgg(Figure())
    canvas.figure.subplots().plot([0, 1, 2], [0, 1, 0])
    window.setCentralWidget(canvas)
    window.resize(1366, 768)
    window.show()
    _settle(application)


def bare_report(output: str) -> None:
    from matplotlib.figure import Figure
    from reportlab.pdfgen.canvas import Canvas

    figure = Figure()
    figure.subplots().plot([0, 1, 2], [0, 1, 0])
    figure.savefig(output, format="pdf")
    page = Canvas(output)
    page.drawString(100, 700, "One page")
    page.save()


def _settle(application) -> None:
    """An edit asks for a redraw, and the redraw for a repaint."""
    for _ in range(3):
        application.processEvents()


def window(project: str):
    from PySide6.QtWidgets import QApplication

    from screwdesk.gui.window import Window

    application = QApplication([])
    application.setStyle("Fusion")
    opened = Window()
    opened.show()
    opened.start(Path(project))
    _settle(application)
    assert opened.sketch.canvas.sketch.picture.marks
    return application, opened


def _median_seconds(work) -> float:
    times = []
    for turn in range(41):
        start = time.perf_counter()
        work(turn)
        times.append(time.perf_counter() - start)
    return median(times)


def edit(project: str) -> None:
    """Prints the seconds of an edit, of a bare redraw of the sketch, and of one of a plain plot of that size."""
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
    from matplotlib.figure import Figure

    application, opened = window(project)
    entry, canvas = opened.editor.form.fields["pattern", "a1"].entry, opened.sketch.canvas
    plain = FigureCanvasQTAgg(Figure())
    plain.figure.subplots().plot([0, 1, 2], [0, 1, 0])
    plain.resize(canvas.size())

    def type_value(turn: int) -> None:
        entry.selectAll()
        entry.insert(str(101 + turn))
        _settle(application)

    def redraw(which) -> None:
        which.draw()
        _settle(application)

    edited, redrawn = _median_seconds(type_value), _median_seconds(lambda _: redraw(canvas))
    plain.show()
    opened.recovery.close()  # or the next run would be offered this one's edits
    print(edited, redrawn, _median_seconds(lambda _: redraw(plain)))


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
    sys.stdout.flush()
    os._exit(0)  # tearing Qt down is no part of starting it
