"""How many cores this process may use."""

import math
import os


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    # A container usually sees every core of its host, and is held to a quota of time instead.
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb") as limit:
            quota, period = map(int, limit.read().split())
    except (OSError, ValueError):
        return cores
    return min(cores, math.ceil(quota / period))
