"""How many cores this process may use."""

import math
import os
from functools import cache


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _quota() or cores)


@cache
def _quota() -> int | None:
    """A container usually sees every core of its host, and is held to a quota of time instead."""
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb") as limit:
            quota, period = map(int, limit.read().split())
    except (OSError, ValueError):
        return None
    return math.ceil(quota / period)
