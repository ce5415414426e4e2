"""A process that saves or reports a project, and that a test can kill while it does.

Arguments: `save` or `report`, the project, the target, and moments. For each moment the process forks, and the fork
writes a target of that name. At `byte-N` the system kills it in the middle of writing; at `call-N` it gets SIGKILL
before its Nth call into the system from the function that writes.
"""

import os
import resource
import signal
import sys
from itertools import count
from pathlib import Path

from screwdesk.catalogue.library import Library
from screwdesk.cli import main
from screwdesk.files.problems import InputError
from screwdesk.files.text import write_atomically
from screwdesk.project.file import read_project, write_project


def write(what, project, target):
    if what == "report":
        return main(["report", project, "-o", target])
    try:
        write_project(Path(target), read_project(Path(project), Library()).to_draft())
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    return 0


def die_at_byte(number):
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (number, number))


def die_at_call(number):
    calls = count(1)

    def count_calls(frame, event, function):
        changes_files = event == "c_call" and function.__name__ in ("open", "write", "flush", "fsync", "replace")
        if changes_files and next(calls) == number:
            os.kill(os.getpid(), signal.SIGKILL)

    def await_writing(frame, event, argument):
        if frame.f_code is write_atomically.__code__:
            sys.setprofile(count_calls)

    sys.settrace(await_writing)


if __name__ == "__main__":
    what, project, target, *moments = sys.argv[1:]
    status = write(what, project, target)  # which also does the slow imports, once for all forks
    for moment in moments:
        if not os.fork():
            kind, number = moment.split("-")
            {"byte": die_at_byte, "call": die_at_call}[kind](int(number))
            os._exit(write(what, project, str(Path(target).with_name(moment))))
        print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
    sys.exit(status)
