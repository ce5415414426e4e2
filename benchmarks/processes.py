"""Programs that the benchmarks time as whole processes, and their baselines. The first argument names one."""

import os
import sys
import time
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


def window(project: str, then=lambda application, opened: None) -> None:
    """The real start, with `then` in place of the event loop once the sketch is painted."""
    from PySide6.QtWidgets import QApplication, QMainWindow

    from screwdesk.cli import main

    def until_the_sketch_is_up(application) -> None:
        _settle(application)
        (opened,) = [each for each in application.topLevelWidgets() if isinstance(each, QMainWindow)]
        assert opened.sketch.canvas.sketch.picture.marks
        then(application, opened)
        opened.recovery.close()  # or the next run would be offered this one's edits
        _leave()

    QApplication.exec = until_the_sketch_is_up
    main([project])


def _median_seconds(work) -> float:
    times = []
    for turn in range(41):
        start = time.perf_counter()
        work(turn)
        times.append(time.perf_counter() - start)
    return median(times)


def edit(project: str) -> None:
    window(project, _time_edits)


def edit_action(project: str) -> None:
    window(project, _time_action_edits)


def turn(project: str) -> None:
    window(project, _time_turning)


def _time_edits(application, opened) -> None:
    entry = opened.editor.form.fields["pattern", "a1"].entry
    _time_typing(application, opened, entry, lambda turn: f"100.{101 + turn}")


def _time_action_edits(application, opened) -> None:
    table = opened.editor.form.fields["actions",]
    cell = table.cells.index(1, [spec.name for spec in table.cells.specs].index("shear"))
    table.view.setCurrentIndex(cell)
    table.view.edit(cell)
    _time_typing(application, opened, table.view.indexWidget(cell), lambda turn: f"0.{301 + turn}")


def _time_typing(application, opened, entry, text) -> None:
    """Until the new results are painted. Where they wait for a pause in the typing, that pause is not counted."""

    def type_value(turn: int) -> None:
        entry.selectAll()
        entry.insert(text(turn))
        if opened.document.behind:
            opened.document.changed.emit()
        _settle(application)

    seconds = _median_seconds(type_value)
    assert opened.document.outcome().result.verdict == "pass"  # or the search for advice would slow the baseline
    print(seconds, _bare_redraw(application, opened))


def _time_turning(application, opened) -> None:
    opened.sketch.toggle_3d.trigger()
    view = opened.sketch.space

    def turn_further(turn: int) -> None:
        view.look(view.camera.turned(9, 0.5))
        _settle(application)

    print(_median_seconds(turn_further), _bare_redraw(application, opened))


def _bare_redraw(application, opened) -> float:
    """The seconds for one plot as large as the sketch."""
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
    from matplotlib.figure import Figure

    plain = FigureCanvasQTAgg(Figure())
    plain.figure.subplots().plot([0, 1, 2], [0, 1, 0])
    plain.resize(opened.sketch.size())
    plain.show()

    def redraw(turn: int) -> None:
        plain.draw()
        _settle(application)

    return _median_seconds(redraw)


def find_all(project: str) -> None:
    from screwdesk.cli import main

    assert main(["find", project, "--all", "--json"]) < 2  # 1 says only that some connection has no design


def _leave() -> None:
    sys.stdout.flush()
    os._exit(0)  # tearing Qt down is no part of starting it


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
    _leave()
