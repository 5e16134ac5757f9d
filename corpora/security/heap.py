"""Data follows objects wherever they are shared, and their parts are kept apart at any depth."""

import os

from flask import Flask, current_app, g, request

app = Flask(__name__)


class Slot:
    text = ""


class Job:
    def __init__(self):
        self.words = []
        self.fixed = []
        self.options = {"environment": {}}

    def open_slot(self):
        slot = Slot()
        self.slot = slot
        return slot

    def get_words(self):
        return self.words

    def get_words_again(self):
        return self.get_words()

    def copy_words(self):
        return list(self.words)

    @property
    def environment(self):
        return self.options["environment"]

    def add(self, word):
        self.words.append(word)
        return self


def stored_and_returned():
    job = Job()
    job.open_slot().text = request.args["a"]
    os.system(job.slot.text)  # finding: command-injection


def getter():
    job, other = Job(), Job()
    job.get_words_again().append(request.args["a"])
    other.get_words_again().append("ls")
    os.system(" ".join(job.words))  # finding: command-injection
    os.system(" ".join(job.fixed))
    os.system(" ".join(other.words))


def a_copy():
    job = Job()
    job.copy_words().append(request.args["a"])
    os.system(" ".join(job.words))


def by_property():
    job = Job()
    job.environment["EDITOR"] = request.args["a"]
    os.system(job.options["environment"]["EDITOR"])  # finding: command-injection
    os.system(job.options["environment"]["PAGER"])


def chained():
    job = Job()
    job.add("ls").add("-l").add(request.args["a"])
    os.system(" ".join(job.words))  # finding: command-injection


def words_of(job):
    return job.words


def of_an_argument():
    job = Job()
    words_of(job).append(request.args["a"])
    os.system(" ".join(job.words))  # finding: command-injection


def getter_for(value):
    return lambda: value


def holder_for(value):
    class Holder:
        def get(self):
            return value

    return Holder()


def through_an_inner_class(value):
    class Holder:
        def get(self):
            return value

    return Holder().get()


def call(function):
    return function()


def captured():
    os.system(call(getter_for(request.args["a"])))  # finding: command-injection
    os.system(holder_for(request.args["a"]).get())  # finding: command-injection
    os.system(through_an_inner_class(request.args["a"]))  # finding: command-injection
    os.system(through_an_inner_class("ls"))


def setting(options, name):
    return options.get(name)


def by_a_helper_s_key():
    options = {"note": request.args["a"], "editor": "vi", "pager": "less"}
    os.system(setting(options, "editor") + setting(options, "pager"))


def deep(tree):
    tree["a"]["b"]["c"]["d"]["e"]["f"] = request.args["a"]
    read_deep(tree)


def read_deep(tree):
    os.system(tree["a"]["b"]["c"]["d"]["e"]["f"])  # finding: command-injection
    os.system(tree["a"]["b"]["c"]["d"]["e"]["x"])
    os.system(tree["a"]["b"]["c"]["x"]["e"]["f"])
    os.system(tree["a"]["b"]["c"]["d"].folder)


def deep_objects(site):
    site.shop.cart.line.product.name = request.args["a"]
    cart = site.shop.cart
    os.system(cart.line.product.name)  # finding: command-injection
    os.system(cart.line.product.code)


def endless():
    nest = request.args["a"]
    for _ in range(9):
        nest = [{"left": nest, "right": nest}]
    os.system(str(nest))  # finding: command-injection


@app.before_request
def park():
    request.wanted = request.args["a"]
    request.fixed = "ls"
    g.wanted = request.args["a"]
    app.config["LAST"] = request.args["a"]


class Shell:
    def run(self, command):
        os.system(command)  # finding: command-injection


class Mailer:
    def run(self, address):
        os.system(address)  # finding: command-injection


class Printer:
    def run(self, name):
        os.system(name)


def park_objects(application):
    g.shell = Shell()
    application["mailer"] = Mailer()
    application["printer"] = Printer()


def parked_objects(handler):
    g.shell.run(request.args["a"])
    handler.application["mailer"].run(request.args["a"])


def parked():
    os.system(request.wanted)  # finding: command-injection
    os.system(request.fixed)
    os.system(g.wanted)  # finding: command-injection
    os.system(current_app.config["LAST"])  # finding: command-injection
    os.system(current_app.config["EDITOR"])


class MovedError(Exception):
    def __init__(self, target):
        self.target = target


class RefusedError(Exception):
    pass


def look_up(name):
    if name:
        raise MovedError(name)
    raise RefusedError(f"no {name}")


def caught():
    try:
        look_up(request.args["a"])
    except MovedError as moved:
        os.system(moved.target)  # finding: command-injection
    except RefusedError as error:
        os.system(str(error))  # finding: command-injection
    except KeyError as missing:
        os.system(str(missing))


def caught_elsewhere():
    try:
        os.getcwd()
    except RefusedError as error:
        os.system(str(error))


def caught_at_once():
    try:
        raise ValueError("no " + request.args["a"])
    except ValueError as error:
        os.system(f"echo {error}")  # finding: command-injection
