/work/main/analyzer/engine/_native.abi3.so.tmp.so: stubs/stubs.c \
 stubs/order.h /work/main/engine_c/state.h /work/main/engine_c/interner.h \
 /work/main/engine_c/worker.h /work/main/engine_c/heap.h \
 /work/main/engine_c/base.h /work/main/engine_c/engine.h \
 /work/main/engine_c/pool.h /work/main/engine_c/scalar.h
