import logging
import os
import ssl

from Crypto.Cipher import AES, DES
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.ciphers import algorithms, modes

IV = b"0123456789abcdef"


def encrypt(key):
    DES.new(key)  # finding: weak-cipher
    AES.new(key, AES.MODE_ECB)  # finding: weak-cipher
    AES.new(key, AES.MODE_CBC, IV)  # finding: fixed-nonce
    AES.new(key, AES.MODE_CBC, os.urandom(16))
    algorithms.TripleDES(key)  # finding: weak-cipher
    modes.ECB()  # finding: weak-cipher
    modes.CBC(b"\0" * 16)  # finding: fixed-nonce
    ssl.SSLContext(ssl.PROTOCOL_TLSv1)  # finding: weak-cipher
    ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


def keys():
    rsa.generate_private_key(65537, key_size=1024)  # finding: weak-key
    rsa.generate_private_key(65537, key_size=2048)
    ec.generate_private_key(ec.SECP192R1())  # finding: weak-key


def describe():
    logging.debug("the oldest protocol is %s", ssl.TLSVersion.TLSv1)
