import os

import cherrypy


class Shop:
    @cherrypy.expose
    def index(self, name):
        return name  # finding: xss

    @cherrypy.expose
    @cherrypy.tools.json_out()
    def find(self, **terms):
        os.system(terms["name"])  # finding: command-injection
        return terms["name"]

    def hidden(self, name):
        os.system(name)
