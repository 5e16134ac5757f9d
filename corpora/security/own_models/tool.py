"""Sources, sinks and sanitisers from analyzer.toml, of libraries and of the project itself."""

import os
import sys

import broker
import warehouse


def read_message():
    return "placeholder"


def scrub(text):
    return text


class Shell:
    def run(self, host, command):
        print(host, command)


def local():
    os.system(input())  # finding: command-injection
    os.system(sys.argv[1])  # finding: command-injection
    os.system(os.environ.get("EDITOR"))  # finding: command-injection


def any_receiver(store):
    store.ask(text=input())  # finding: sql-injection


def own():
    message = broker.Client().receive()
    warehouse.query(message)  # finding: sql-injection
    warehouse.query("SELECT 1", message)
    warehouse.query(read_message())  # finding: sql-injection
    warehouse.query(scrub(message) + warehouse.quote(message))
    os.system(scrub(message))  # finding: command-injection
    os.system(warehouse.quote(message))  # finding: command-injection
    warehouse.query(warehouse.render("SELECT {}", name=message))  # finding: sql-injection
    warehouse.query(warehouse.look_up(message))
    if warehouse.is_table(message):
        warehouse.query(message)
    Shell().run(message, "uptime")
    Shell().run("localhost", command=message)  # finding: command-injection
