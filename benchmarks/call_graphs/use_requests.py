"""Ordinary use of Requests. The answers are made in memory, and no connection is opened."""

import io
import pickle

import requests
import urllib3


class Pool:
    def urlopen(self, method, url, **options):
        status = {"/old": 302, "/none": 404}.get(url, 200)
        headers = {"Content-Type": "application/json", "Location": "/new", "Link": '</2>; rel="next"'}
        return urllib3.HTTPResponse(io.BytesIO(b'{"a": 1}\n'), headers, status, preload_content=False)


class Adapter(requests.adapters.HTTPAdapter):
    def get_connection_with_tls_context(self, request, verify, proxies=None, cert=None):
        self.build_connection_pool_key_attributes(request, verify, cert)
        return Pool()


with requests.Session() as session:
    session.trust_env = False
    session.mount("http://", Adapter(max_retries=2))
    session.headers.update({"X-Shop": "north"})
    session.cookies["seen"] = "yes"
    session.hooks["response"].append(lambda response, **options: response)
    answer = session.get("http://shop.invalid/old", params={"page": [1, 2]}, auth=("ann", "word"), timeout=(1, 2))
    print(answer.json(), answer.text, answer.links, answer.history, answer.ok, list(answer.iter_lines()))
    print(session.post("http://shop.invalid/", data={"a": "b"}, files={"photo": ("a.png", b"x")}, cookies={"c": "d"}))
    print(session.put("http://shop.invalid/", json={"a": 1}, auth=requests.auth.HTTPDigestAuth("ann", "word")))
    print(session.patch("http://shop.invalid/", data=io.BytesIO(b"x"), stream=True).content)
    print(dict(session.cookies), session.cookies.get("seen"), pickle.dumps(session.cookies), answer.headers == {})
    for faulty in ("http://shop.invalid/none", "shop", "other://shop.invalid"):
        try:
            session.get(faulty).raise_for_status()
        except requests.RequestException as error:
            print(error)
