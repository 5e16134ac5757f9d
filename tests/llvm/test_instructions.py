"""Instructions that the samples do not compile to. A `; is:` comment gives all that its register points to."""

import re

from tests.llvm.results import results

PROGRAM = r"""
@a = global i32 0
@b = global i32 0
@"odd, (name)\09" = global ptr @a
@pair = global { ptr, ptr } { ptr @a, ptr @b }
@local = thread_local global ptr @b
@text = constant [32 x i8] zeroinitializer
@chosen = ifunc ptr (), ptr @choose
@_ZTIPi = external constant ptr

declare ptr @__cxa_allocate_exception(i64)
declare void @__cxa_throw(ptr, ptr, ptr)
declare ptr @__cxa_begin_catch(ptr)
declare i32 @__gxx_personality_v0(...)
declare ptr @malloc(i64)

define ptr @give_b() {
  ret ptr @b
}
define ptr @choose() {
  ret ptr @give_b
}
define ptr @variadic(...) {
  %list = alloca [3 x ptr]
  call void @llvm.va_start(ptr %list)
  %next = va_arg ptr %list, ptr
  ret ptr %next
}
define i32 @main(i32 %count) personality ptr @__gxx_personality_v0 {
  %quoted = load ptr, ptr @"odd, (name)\09" ; is: @a
  %flag = icmp eq i32 %count, 0
  %picked = select i1 %flag, ptr @a, ptr @b ; is: @a, @b
  %frozen = freeze ptr @a ; is: @a
  %far = addrspacecast ptr @b to ptr addrspace(1) ; is: @b
  %masked = call ptr @llvm.ptrmask(ptr @a, i64 -4) ; is: @a
  %mine = call ptr @llvm.threadlocal.address(ptr @local)
  %held = load ptr, ptr %mine ; is: @b

  %whole = load { ptr, ptr }, ptr @pair
  %second = extractvalue { ptr, ptr } %whole, 1 ; is: @b
  %changed = insertvalue { ptr, ptr } %whole, ptr @a, 1
  %replaced = extractvalue { ptr, ptr } %changed, 1 ; is: @a
  %nested = extractvalue { i8, [2 x ptr] } { i8 0, [2 x ptr] [ptr @a, ptr @b] }, 1, 1 ; is: @b

  %lanes = load <2 x ptr>, ptr @pair
  %swapped = shufflevector <2 x ptr> %lanes, <2 x ptr> poison, <2 x i32> <i32 1, i32 0>
  %lane = extractelement <2 x ptr> %swapped, i32 0 ; is: @b
  %any_lane = extractelement <2 x ptr> %swapped, i32 %count ; is: @a, @b
  %addresses = insertelement <2 x ptr> poison, ptr @local, i32 1
  %gathered = call <2 x ptr> @llvm.masked.gather(<2 x ptr> %addresses, <2 x i1> splat (i1 1), <2 x ptr> poison)
  %from_gather = extractelement <2 x ptr> %gathered, i32 1 ; is: @b

  %cell = alloca ptr
  %old = atomicrmw xchg ptr %cell, ptr @a syncscope("agent") seq_cst ; is: @a, @b
  %exchange = cmpxchg weak ptr %cell, ptr null, ptr @b acquire monotonic
  %seen = extractvalue { ptr, i1 } %exchange, 0 ; is: @a, @b

  %buffer = alloca [32 x i8]
  %in_buffer = getelementptr i8, ptr %buffer, i64 8 ; is: main:%buffer
  %in_text = getelementptr i8, ptr @text, i64 8 ; is: @text
  %block = call ptr @malloc(i64 32)
  %fixed = getelementptr i8, ptr %block, i64 8 ; is: main:%block+8
  %indexed = getelementptr i8, ptr %block, i32 %count ; is: main:%block, main:%block+8

  %resolved = call ptr @chosen() ; is: @b
  %passed = call ptr (...) @variadic(i32 1, ptr @a) ; is: @a
  %hidden = call ptr asm "", "=r,0"(ptr @b) ; is: @b

  %exception = call ptr @__cxa_allocate_exception(i64 8)
  store ptr @a, ptr %exception
  invoke void @__cxa_throw(ptr %exception, ptr @_ZTIPi, ptr null) to label %done unwind label %handler
handler:
  %pad = landingpad { ptr, i32 } catch ptr @_ZTIPi
  %raw = extractvalue { ptr, i32 } %pad, 0
  %caught = call ptr @__cxa_begin_catch(ptr %raw) ; is: @a
  br label %done
done:
  ret i32 0
}
"""


def test_each_register_points_to_what_is_stated(write):
    write({"p.ll": PROGRAM})
    found = results("p.ll").of
    stated = {name: set(listed.split(", ")) for name, listed in re.findall(r"(%\w+) = .*; is: (.*)", PROGRAM)}
    assert {name: found[f"main:{name}"] for name in stated} == stated


def test_offsets_follow_the_data_layout(write):
    narrow = """
        target datalayout = "e-p:32:32-i64:32"
        @a = global i32 0
        @record = global { i8, i64, ptr } { i8 0, i64 0, ptr @a }
        define i32 @main() {
          %word = load i32, ptr getelementptr (i8, ptr @record, i32 12)
          %pointer = inttoptr i32 %word to ptr
          ret i32 0
        }
    """
    write({"p.ll": narrow})
    assert results("p.ll").of["main:%pointer"] == {"@a"}
