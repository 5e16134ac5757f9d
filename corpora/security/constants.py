"""Branches that cannot run."""

import os
import shlex

from flask import abort, request

DEBUG = False
LIMIT = 10
verbose = False


def enable():
    global verbose
    verbose = True


def flags(unknown):
    if DEBUG:
        os.system(request.args["a"])
    if not DEBUG:
        os.system(request.args["a"])  # finding: command-injection
    if verbose:
        os.system(request.args["a"])  # finding: command-injection
    if DEBUG and unknown:
        os.system(request.args["a"])
    if DEBUG or unknown:
        os.system(request.args["a"])  # finding: command-injection
    quiet = not DEBUG
    if not quiet:
        os.system(request.args["a"])


def arithmetic():
    os.system("uptime" if 3 * LIMIT - 5 > 20 else request.args["a"])
    os.system("uptime" if 3 * LIMIT - 15 > 20 else request.args["a"])  # finding: command-injection
    os.system("uptime" if LIMIT % 2 == 0 else request.args["a"])
    os.system("uptime" if 100000 * 100000 < 2000000000 else request.args["a"])  # finding: command-injection


def text():
    mode = "read only"
    command = request.args["a"]
    if "only" in mode:
        command = "uptime"
    os.system(command)
    if mode[0] != "r" or len(mode) < 3 or mode in ("write", "append"):
        os.system(request.args["a"])


def matching():
    match "abc"[1]:
        case "a":
            command = request.args["a"]
        case "b" | "c":
            command = "uptime"
        case _:
            command = request.args["a"]
    os.system(command)
    match LIMIT:
        case 10:
            os.system(request.args["a"])  # finding: command-injection


def changes_in_a_loop(items):
    count = 0
    for _ in items:
        if count > 0:
            os.system(request.args["a"])  # finding: command-injection
        count += 1


def changes_in_a_branch(unknown):
    enabled = False
    if unknown:
        enabled = True
    if enabled:
        os.system(request.args["a"])  # finding: command-injection


def changes_before_an_exception():
    step = 0
    try:
        step = 1
        os.stat("file")
        step = 0
    except OSError:
        if step:
            os.system(request.args["a"])  # finding: command-injection


def nested_merge(unknown):
    command = request.args["a"] if unknown else "who"
    if unknown:
        command = command.strip()
    if LIMIT > 1:
        command = "uptime"
    os.system(command)


def after_the_end():
    return
    os.system(request.args["a"])


def before_an_abort():
    os.system(request.args["a"])  # finding: command-injection
    abort(500)


def never_empty():
    while True:
        command = request.args["a"]
        if command:
            break
    os.system(command)  # finding: command-injection


def is_debug():
    return False


def through_functions():
    if is_debug():
        os.system(request.args["a"])
    size = 5
    if size > LIMIT:
        size = 100
    if size == 100:
        os.system(request.args["a"])


def always_quoted(text, quote=True):
    os.system("echo " + (shlex.quote(text) if quote else text))


def sometimes_quoted(text, quote=True):
    os.system("echo " + (shlex.quote(text) if quote else text))  # finding: command-injection


def through_parameters():
    always_quoted(request.args["a"])
    always_quoted(request.args["a"], quote=True)
    sometimes_quoted("hello")
    sometimes_quoted(request.args["a"], quote=False)
