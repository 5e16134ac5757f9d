"""Each function whose name starts with `bad_` raises when it is run, and each `good_` one runs clean."""


def pad(buffer):
    buffer.extend(b"\0")


def bad_extend():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    buffer.extend(b"c")  # finding: resized-while-viewed
    return view[0]


def bad_unused_view():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    print(view[0])
    buffer += b"c"  # finding: resized-while-viewed


def bad_inside_with():
    buffer = bytearray(b"ab")
    with memoryview(buffer):
        del buffer[:1]  # finding: resized-while-viewed


def bad_slice_outlives():
    buffer = bytearray(b"ab")
    with memoryview(buffer) as view:
        head = view[:1]
    buffer.clear()  # finding: resized-while-viewed
    return head


def bad_callee():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    pad(buffer)  # finding: resized-while-viewed
    view.release()


def good_released():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    view.release()
    buffer.extend(b"c")
    with memoryview(buffer) as view:
        head = bytes(view[:1])
    buffer.extend(head)


def good_deleted():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    del view
    buffer.append(0)
    view = memoryview(buffer)
    view = None
    buffer.append(0)


def good_same_size():
    buffer = bytearray(b"ab")
    view = memoryview(buffer)
    buffer[0] = 1
    buffer[:1] = b"c"
    return view[0]


def good_temporary():
    buffer = bytearray(b"ab")
    head = memoryview(buffer)[:1].tobytes()
    buffer.extend(head)


def good_new_bytes():
    data = b"ab"
    view = memoryview(data)
    data += b"c"
    return view[0]
