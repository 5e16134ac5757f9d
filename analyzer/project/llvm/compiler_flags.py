"""Chooses what clang is told, from the command line that a compilation database gives.

Only flags that bear on what the source means are kept: others can load plugins or write files. Each is parsed, and
written anew as one word with its value, so that no word of the database can be read as another flag. Clang's driver
hands values on to its front end as words of their own, where `@file` reads more flags, so no value starts with `@`.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

# By the spelling that may take its value from the next word: the spelling that is joined to the value.
_FOLDERS = {name: name for name in ("-I", "-isystem", "-iquote", "-idirafter", "-isysroot")} | {
    "--sysroot": "--sysroot="
}
_HEADERS = {"-include": "--include=", "-imacros": "--imacros="}
_MACRO = re.compile(r"(?:[^\W\d]|\$).*", re.DOTALL)
_WORDS = {
    "-D": ("-D", _MACRO),
    "-U": ("-U", _MACRO),
    "-x": ("-x", re.compile(r"none|(objective-)?c(\+\+)?(-header)?|(c\+\+-)?cpp-output")),
    # A target also names a file of flags that clang looks for.
    "-target": ("--target=", re.compile(r"\w[\w.-]*")),
}
_WITH_VALUE = (*_FOLDERS, *_HEADERS, *_WORDS)
_JOINED = re.compile(r"(-[DUIx]|-i(?:system|quote|dirafter|sysroot|nclude|macros))([^-].*)", re.DOTALL)
_LONG = {
    **{"--sysroot": "--sysroot", "--target": "-target", "--include": "-include", "--imacros": "-imacros"},
    **{"--define-macro": "-D", "--undefine-macro": "-U", "--include-directory": "-I", "--language": "-x"},
}
_HARMLESS_WITH_VALUE = frozenset(
    {"-o", "-MF", "-MT", "-MQ", "-MJ", "-mllvm", "--param", "-Xassembler", "-Xlinker", "--serialize-diagnostics"}
)
_LOST_WITH_VALUE = frozenset({"-isystem-after", "-arch", "-iprefix", "-iwithprefix", "-iwithprefixbefore", "-F"})
_SWITCH = re.compile(
    r"--?(std|stdlib)=\w[\w+:]*|-nostd(lib)?inc(\+\+)?|-ansi|-pthread|-trigraphs|-undef"
    r"|-m(16|32|64|x32|thumb|arm|(big|little)-endian|(soft|hard)-float|cmse|(arch|cpu|fpu|float-abi|abi|mcu)=\w[\w.+-]*)"
    r"|-m(no-)?((sse|ssse|avx|bmi|amx|xsave)[\w.-]*|v?aes|fma4?|f16c|v?pclmul(qdq)?|popcnt|sha|mmx|lzcnt|adx|cx16|crc32?"
    r"|movbe|rdrnd|rdseed|rtm|gfni|xop|fsgsbase|altivec|vsx|simd128|ms-bitfields|unaligned-access)"
    r"|-f(no-)?(exceptions|rtti|(un)?signed-char|short-(enums|wchar)|pack-struct(=\d+)?|ms-(extensions|compatibility)"
    r"|common|blocks|openmp|gnu89-inline|freestanding|char8_t|(sized-de|aligned-)allocation|visibility=\w+|pi[ce]|PI[CE]"
    r"|fast-math|finite-math-only|declspec|coroutines(-ts)?|operator-names|gnu-keywords|asm|access-control"
    r"|dollars-in-identifiers|delayed-template-parsing|(template|constexpr|bracket)-depth=\d+|threadsafe-statics)",
    re.ASCII,
)
_LEVEL = re.compile(r"-O(\d*|[sgz]|fast)")
# Output, diagnostics, linking, and how machine code is made.
_HARMLESS = re.compile(
    r"-(c|S|w|v|s|pipe|p|pg|shared|static.*|rdynamic|(no-)?pie|nostdlib|nostartfiles|pedantic.*|Qunused-arguments"
    r"|-coverage|-param=.*|-driver-mode=.*|no-canonical-prefixes|emit-llvm|[WgMlLo].*|mtune=.*|m.*-version-min=.*"
    r"|m(no-)?(omit-leaf-frame-pointer|red-zone|thumb-interwork|fpmath=.*|cmodel=.*|branch-protection=.*|long-calls)"
    r"|f(no-)?(diagnostics|color|message|lto|fat-lto|stack|omit-frame|strict|(function|data)-sections|(debug|file|macro)-"
    r"|visibility-inlines|asynchronous-unwind|unwind|cf-protection|plt|semantic-interposition|wrapv|trapv|inline|unroll"
    r"|tree|profile|test-coverage|builtin|max-errors|error-limit|pch|math-errno|delete-null|use-|align|trivial-auto"
    r"|vectorize|ident|merge|fp-contract|excess-precision|tls-model|optimize|var-tracking|template-backtrace).*)",
    re.DOTALL,
)


class RefusedFlagError(Exception):
    """A flag that bears on what the source means has a value that cannot be passed on."""


def kept_flags(words: Iterable[str], folder: Path, lost: list[str] | None = None) -> Iterator[str]:
    """`folder` is the absolute one in which the compiler runs. Dropped flags that may matter are added to `lost`."""
    lost = [] if lost is None else lost
    remaining, level, precompiled, has_header = _unwrapped(words), "0", "", False
    for word in remaining:
        name, equals, value = word.partition("=")
        flag = None
        if word in _HARMLESS_WITH_VALUE or word in _LOST_WITH_VALUE:
            next(remaining, None)
            lost += [word] * (word in _LOST_WITH_VALUE)
        elif word == "-include-pch":
            precompiled = next(remaining, "")
        elif word in _WITH_VALUE or word in _LONG:
            if (following := next(remaining, None)) is not None:
                flag = _with_value(_LONG.get(word, word), following, folder)
        elif equals and name in _LONG:
            flag = _with_value(_LONG[name], value, folder)
        elif joined := _JOINED.fullmatch(word):
            flag = _with_value(joined[1], joined[2], folder)
        elif _SWITCH.fullmatch(word):
            flag = word
        elif found := _LEVEL.fullmatch(word):
            level = found[1]
        elif word.startswith("-") and not _HARMLESS.fullmatch(word):
            lost.append(name)
        if flag:
            has_header |= flag.startswith(_HEADERS["-include"])
            yield flag
    yield from _macros_of_level(level)
    # A precompiled header is never loaded. CMake names its source too; otherwise that may lie beside it.
    if precompiled and not has_header:
        stem = os.path.splitext(os.path.join(folder, precompiled))[0]
        if source := next((each for each in (stem, f"{stem}.h", f"{stem}.hpp") if os.path.isfile(each)), None):
            yield _with_value("-include", source, folder)
        else:
            lost.append("-include-pch")


def is_switch(flag: str) -> bool:
    """Whether a kept flag is one that some versions or targets of clang do not know."""
    return flag.startswith("--target=") or bool(_SWITCH.fullmatch(flag))


def _unwrapped(words: Iterable[str]) -> Iterator[str]:
    """What is addressed to the preprocessor or the front end is filtered like the rest."""
    for word in words:
        if word.startswith("-Wp,"):
            yield from word.split(",")[1:]
        elif word not in ("-Xclang", "-Xpreprocessor"):
            yield word


def _macros_of_level(level: str) -> list[str]:
    """The code stays unoptimised. Fortifying would only swap the C library's functions for twins that check sizes."""
    if level == "0":
        return []
    implied = ["-D__OPTIMIZE_SIZE__"] if level in ("s", "z") else ["-ffast-math"] if level == "fast" else []
    return ["-D__OPTIMIZE__", "-U__NO_INLINE__", "-U_FORTIFY_SOURCE", *implied]


def _with_value(option: str, value: str, folder: Path) -> str:
    if option in _FOLDERS:
        # A search path that starts with `=` is in the system root.
        is_in_root = value.startswith("=/") and "sysroot" not in option
        return _FOLDERS[option] + (value if is_in_root else os.path.join(folder, value))
    if option in _HEADERS:
        # A header is looked for along the search path, so its name stays relative.
        return _HEADERS[option] + (value if re.match(r"[\w./]", value) else f"./{value}")
    spelling, allowed = _WORDS[option]
    if not allowed.fullmatch(value):
        raise RefusedFlagError(f"{value[:80]!r} is not accepted as the value of {option}")
    return spelling + value
