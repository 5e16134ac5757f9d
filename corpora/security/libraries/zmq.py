import pickle

import zmq

socket = zmq.Context().socket(zmq.REP)
socket.bind("tcp://*:5555")
pickle.loads(socket.recv_multipart()[0])  # finding: unsafe-deserialization
