; ModuleID = 'calls.c'
source_filename = "calls.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
%struct.driver = type { void (i32*)*, void (i32*)* }
%struct.sigaction = type { %union.anon, %struct.__sigset_t, i32, void ()* }
%union.anon = type { void (i32)* }
%struct.__sigset_t = type { [16 x i64] }
%struct.triple = type { i32*, i32*, i32* }
%struct.__va_list_tag = type { i32, i32, i8*, i8* }
%union.pthread_attr_t = type { i64, [48 x i8] }
%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }

@hook = internal global void ()* null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !11
@b = dso_local global i32 0, align 4, !dbg !13
@stderr = external global %struct._IO_FILE*, align 8
@numbers = dso_local global [4 x i32] zeroinitializer, align 16, !dbg !15
@drivers = internal constant [2 x %struct.driver] [%struct.driver { void (i32*)* @open_disk, void (i32*)* @close_disk }, %struct.driver { void (i32*)* @open_tape, void (i32*)* @close_tape }], align 16, !dbg !20
@mixed = internal global [2 x i8*] [i8* bitcast (void (i32*)* @open_disk to i8*), i8* bitcast (double (double, i32)* @scale to i8*)], align 16, !dbg !34
@__const.callbacks.action = private unnamed_addr constant %struct.sigaction { %union.anon { void (i32)* @on_action }, %struct.__sigset_t zeroinitializer, i32 0, void ()* null }, align 8
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @install, i8* null }]

; Function Attrs: noinline nounwind optnone uwtable
define internal void @install() #0 !dbg !49 {
  store void ()* @hooked, void ()** @hook, align 8, !dbg !51
  ret void, !dbg !52
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @hooked() #0 !dbg !53 {
  ret void, !dbg !54
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) #0 !dbg !55 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca %struct.triple, align 8
  %7 = alloca %struct._IO_FILE*, align 8
  %8 = alloca i8*, align 8
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !61, metadata !DIExpression()), !dbg !62
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !63, metadata !DIExpression()), !dbg !64
  %9 = load i32, i32* %4, align 4, !dbg !65
  call void @dispatch(i32 noundef %9), !dbg !66
  %10 = call i32* (i32, ...) @nth(i32 noundef 2, i32* noundef @a, i32* noundef @b), !dbg !67
  %11 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 0, !dbg !68
  store i32* null, i32** %11, align 8, !dbg !68
  %12 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 1, !dbg !68
  store i32* null, i32** %12, align 8, !dbg !68
  %13 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 2, !dbg !68
  store i32* @b, i32** %13, align 8, !dbg !68
  call void (i32, ...) @take_struct(i32 noundef 1, %struct.triple* noundef byval(%struct.triple) align 8 %6), !dbg !69
  call void @callbacks(), !dbg !70
  call void @jumps(), !dbg !71
  %14 = load void ()*, void ()** @hook, align 8, !dbg !72
  call void %14(), !dbg !72
  call void @llvm.dbg.declare(metadata %struct._IO_FILE** %7, metadata !73, metadata !DIExpression()), !dbg !133
  %15 = load %struct._IO_FILE*, %struct._IO_FILE** @stderr, align 8, !dbg !134
  store %struct._IO_FILE* %15, %struct._IO_FILE** %7, align 8, !dbg !133
  call void @llvm.dbg.declare(metadata i8** %8, metadata !135, metadata !DIExpression()), !dbg !136
  %16 = call i8* @vendor_open(), !dbg !137
  store i8* %16, i8** %8, align 8, !dbg !136
  call void @vendor_watch(void (i8*)* noundef @notified, i8* noundef bitcast (i32* @a to i8*)), !dbg !138
  ret i32 0, !dbg !139
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @dispatch(i32 noundef %0) #0 !dbg !140 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !143, metadata !DIExpression()), !dbg !144
  %3 = load i32, i32* %2, align 4, !dbg !145
  %4 = sext i32 %3 to i64, !dbg !146
  %5 = getelementptr inbounds [2 x %struct.driver], [2 x %struct.driver]* @drivers, i64 0, i64 %4, !dbg !146
  %6 = getelementptr inbounds %struct.driver, %struct.driver* %5, i32 0, i32 0, !dbg !147
  %7 = load void (i32*)*, void (i32*)** %6, align 16, !dbg !147
  call void %7(i32* noundef @a), !dbg !146
  %8 = load i32, i32* %2, align 4, !dbg !148
  %9 = sext i32 %8 to i64, !dbg !149
  %10 = getelementptr inbounds [2 x %struct.driver], [2 x %struct.driver]* @drivers, i64 0, i64 %9, !dbg !149
  %11 = getelementptr inbounds %struct.driver, %struct.driver* %10, i32 0, i32 1, !dbg !150
  %12 = load void (i32*)*, void (i32*)** %11, align 8, !dbg !150
  call void %12(i32* noundef @b), !dbg !149
  %13 = load i32, i32* %2, align 4, !dbg !151
  %14 = sext i32 %13 to i64, !dbg !152
  %15 = getelementptr inbounds [2 x i8*], [2 x i8*]* @mixed, i64 0, i64 %14, !dbg !152
  %16 = load i8*, i8** %15, align 8, !dbg !152
  %17 = bitcast i8* %16 to double (double, i32)*, !dbg !153
  %18 = call double %17(double noundef 1.000000e+00, i32 noundef 2), !dbg !154
  ret void, !dbg !155
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @nth(i32 noundef %0, ...) #0 !dbg !156 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca [1 x %struct.__va_list_tag], align 16
  %5 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !159, metadata !DIExpression()), !dbg !160
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %3, metadata !161, metadata !DIExpression()), !dbg !176
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %4, metadata !177, metadata !DIExpression()), !dbg !178
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !179
  %7 = bitcast %struct.__va_list_tag* %6 to i8*, !dbg !179
  call void @llvm.va_start(i8* %7), !dbg !179
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %4, i64 0, i64 0, !dbg !180
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !180
  %10 = bitcast %struct.__va_list_tag* %8 to i8*, !dbg !180
  %11 = bitcast %struct.__va_list_tag* %9 to i8*, !dbg !180
  call void @llvm.va_copy(i8* %10, i8* %11), !dbg !180
  call void @llvm.dbg.declare(metadata i32** %5, metadata !181, metadata !DIExpression()), !dbg !182
  %12 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %4, i64 0, i64 0, !dbg !183
  %13 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 0, !dbg !183
  %14 = load i32, i32* %13, align 16, !dbg !183
  %15 = icmp ule i32 %14, 40, !dbg !183
  br i1 %15, label %16, label %22, !dbg !183

16:                                               ; preds = %1
  %17 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 3, !dbg !183
  %18 = load i8*, i8** %17, align 16, !dbg !183
  %19 = getelementptr i8, i8* %18, i32 %14, !dbg !183
  %20 = bitcast i8* %19 to i32**, !dbg !183
  %21 = add i32 %14, 8, !dbg !183
  store i32 %21, i32* %13, align 16, !dbg !183
  br label %27, !dbg !183

22:                                               ; preds = %1
  %23 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 2, !dbg !183
  %24 = load i8*, i8** %23, align 8, !dbg !183
  %25 = bitcast i8* %24 to i32**, !dbg !183
  %26 = getelementptr i8, i8* %24, i32 8, !dbg !183
  store i8* %26, i8** %23, align 8, !dbg !183
  br label %27, !dbg !183

27:                                               ; preds = %22, %16
  %28 = phi i32** [ %20, %16 ], [ %25, %22 ], !dbg !183
  %29 = load i32*, i32** %28, align 8, !dbg !183
  store i32* %29, i32** %5, align 8, !dbg !182
  %30 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !184
  %31 = bitcast %struct.__va_list_tag* %30 to i8*, !dbg !184
  call void @llvm.va_end(i8* %31), !dbg !184
  %32 = load i32*, i32** %5, align 8, !dbg !185
  ret i32* %32, !dbg !186
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @take_struct(i32 noundef %0, ...) #0 !dbg !187 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca i32*, align 8
  %5 = alloca %struct.triple, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !190, metadata !DIExpression()), !dbg !191
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %3, metadata !192, metadata !DIExpression()), !dbg !193
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !194
  %7 = bitcast %struct.__va_list_tag* %6 to i8*, !dbg !194
  call void @llvm.va_start(i8* %7), !dbg !194
  call void @llvm.dbg.declare(metadata i32** %4, metadata !195, metadata !DIExpression()), !dbg !196
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !197
  %9 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %8, i32 0, i32 2, !dbg !197
  %10 = load i8*, i8** %9, align 8, !dbg !197
  %11 = bitcast i8* %10 to %struct.triple*, !dbg !197
  %12 = getelementptr i8, i8* %10, i32 24, !dbg !197
  store i8* %12, i8** %9, align 8, !dbg !197
  %13 = bitcast %struct.triple* %5 to i8*, !dbg !197
  %14 = bitcast %struct.triple* %11 to i8*, !dbg !197
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %13, i8* align 8 %14, i64 24, i1 false), !dbg !197
  %15 = getelementptr inbounds %struct.triple, %struct.triple* %5, i32 0, i32 2, !dbg !198
  %16 = load i32*, i32** %15, align 8, !dbg !198
  store i32* %16, i32** %4, align 8, !dbg !196
  %17 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !199
  %18 = bitcast %struct.__va_list_tag* %17 to i8*, !dbg !199
  call void @llvm.va_end(i8* %18), !dbg !199
  ret void, !dbg !200
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @callbacks() #0 !dbg !201 {
  %1 = alloca i64, align 8
  %2 = alloca i8*, align 8
  %3 = alloca %struct.sigaction, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !202, metadata !DIExpression()), !dbg !205
  call void @llvm.dbg.declare(metadata i8** %2, metadata !206, metadata !DIExpression()), !dbg !207
  call void @llvm.dbg.declare(metadata %struct.sigaction* %3, metadata !208, metadata !DIExpression()), !dbg !311
  %4 = bitcast %struct.sigaction* %3 to i8*, !dbg !311
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %4, i8* align 8 bitcast (%struct.sigaction* @__const.callbacks.action to i8*), i64 152, i1 false), !dbg !311
  call void @qsort(i8* noundef bitcast ([4 x i32]* @numbers to i8*), i64 noundef 4, i64 noundef 4, i32 (i8*, i8*)* noundef @compare), !dbg !312
  %5 = call i32 @pthread_create(i64* noundef %1, %union.pthread_attr_t* noundef null, i8* (i8*)* noundef @work, i8* noundef bitcast (i32* @a to i8*)) #8, !dbg !313
  %6 = load i64, i64* %1, align 8, !dbg !314
  %7 = call i32 @pthread_join(i64 noundef %6, i8** noundef %2), !dbg !315
  %8 = call void (i32)* @signal(i32 noundef 2, void (i32)* noundef @on_signal) #8, !dbg !316
  %9 = call i32 @sigaction(i32 noundef 15, %struct.sigaction* noundef %3, %struct.sigaction* noundef null) #8, !dbg !317
  %10 = call i32 @atexit(void ()* noundef @on_end) #8, !dbg !318
  ret void, !dbg !319
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @jumps() #0 !dbg !320 {
  %1 = alloca [1 x %struct.__jmp_buf_tag], align 16
  %2 = alloca i32*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata [1 x %struct.__jmp_buf_tag]* %1, metadata !321, metadata !DIExpression()), !dbg !336
  call void @llvm.dbg.declare(metadata i32** %2, metadata !337, metadata !DIExpression()), !dbg !339
  store volatile i32* @a, i32** %2, align 8, !dbg !339
  %4 = getelementptr inbounds [1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* %1, i64 0, i64 0, !dbg !340
  %5 = call i32 @_setjmp(%struct.__jmp_buf_tag* noundef %4) #9, !dbg !340
  %6 = icmp ne i32 %5, 0, !dbg !340
  br i1 %6, label %7, label %9, !dbg !342

7:                                                ; preds = %0
  call void @llvm.dbg.declare(metadata i32** %3, metadata !343, metadata !DIExpression()), !dbg !345
  %8 = load volatile i32*, i32** %2, align 8, !dbg !346
  store i32* %8, i32** %3, align 8, !dbg !345
  ret void, !dbg !347

9:                                                ; preds = %0
  store volatile i32* @b, i32** %2, align 8, !dbg !348
  %10 = getelementptr inbounds [1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* %1, i64 0, i64 0, !dbg !349
  call void @longjmp(%struct.__jmp_buf_tag* noundef %10, i32 noundef 1) #10, !dbg !350
  unreachable, !dbg !350
}

declare i8* @vendor_open() #2

declare void @vendor_watch(void (i8*)* noundef, i8* noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal void @notified(i8* noundef %0) #0 !dbg !351 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !354, metadata !DIExpression()), !dbg !355
  ret void, !dbg !356
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @open_disk(i32* noundef %0) #0 !dbg !357 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !358, metadata !DIExpression()), !dbg !359
  ret void, !dbg !360
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @close_disk(i32* noundef %0) #0 !dbg !361 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !362, metadata !DIExpression()), !dbg !363
  ret void, !dbg !364
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @open_tape(i32* noundef %0) #0 !dbg !365 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !366, metadata !DIExpression()), !dbg !367
  ret void, !dbg !368
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @close_tape(i32* noundef %0) #0 !dbg !369 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !370, metadata !DIExpression()), !dbg !371
  ret void, !dbg !372
}

; Function Attrs: noinline nounwind optnone uwtable
define internal double @scale(double noundef %0, i32 noundef %1) #0 !dbg !373 {
  %3 = alloca double, align 8
  %4 = alloca i32, align 4
  store double %0, double* %3, align 8
  call void @llvm.dbg.declare(metadata double* %3, metadata !374, metadata !DIExpression()), !dbg !375
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !376, metadata !DIExpression()), !dbg !377
  %5 = load double, double* %3, align 8, !dbg !378
  %6 = load i32, i32* %4, align 4, !dbg !379
  %7 = sitofp i32 %6 to double, !dbg !379
  %8 = fmul double %5, %7, !dbg !380
  ret double %8, !dbg !381
}

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_start(i8*) #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_copy(i8*, i8*) #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_end(i8*) #3

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #4

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_action(i32 noundef %0) #0 !dbg !382 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !383, metadata !DIExpression()), !dbg !384
  ret void, !dbg !385
}

declare void @qsort(i8* noundef, i64 noundef, i64 noundef, i32 (i8*, i8*)* noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @compare(i8* noundef %0, i8* noundef %1) #0 !dbg !386 {
  %3 = alloca i8*, align 8
  %4 = alloca i8*, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !391, metadata !DIExpression()), !dbg !392
  store i8* %1, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !393, metadata !DIExpression()), !dbg !394
  %5 = load i8*, i8** %3, align 8, !dbg !395
  %6 = load i8*, i8** %4, align 8, !dbg !396
  %7 = icmp ne i8* %5, %6, !dbg !397
  %8 = zext i1 %7 to i32, !dbg !397
  ret i32 %8, !dbg !398
}

; Function Attrs: nounwind
declare i32 @pthread_create(i64* noundef, %union.pthread_attr_t* noundef, i8* (i8*)* noundef, i8* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @work(i8* noundef %0) #0 !dbg !399 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !402, metadata !DIExpression()), !dbg !403
  ret i8* bitcast (i32* @b to i8*), !dbg !404
}

declare i32 @pthread_join(i64 noundef, i8** noundef) #2

; Function Attrs: nounwind
declare void (i32)* @signal(i32 noundef, void (i32)* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_signal(i32 noundef %0) #0 !dbg !405 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !406, metadata !DIExpression()), !dbg !407
  ret void, !dbg !408
}

; Function Attrs: nounwind
declare i32 @sigaction(i32 noundef, %struct.sigaction* noundef, %struct.sigaction* noundef) #5

; Function Attrs: nounwind
declare i32 @atexit(void ()* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_end() #0 !dbg !409 {
  ret void, !dbg !410
}

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(%struct.__jmp_buf_tag* noundef) #6

; Function Attrs: noreturn nounwind
declare void @longjmp(%struct.__jmp_buf_tag* noundef, i32 noundef) #7

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nosync nounwind willreturn }
attributes #4 = { argmemonly nofree nounwind willreturn }
attributes #5 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nounwind }
attributes #9 = { nounwind returns_twice }
attributes #10 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!41, !42, !43, !44, !45, !46, !47}
!llvm.ident = !{!48}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 70, type: !38, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "calls.c", directory: ".", checksumkind: CSK_MD5, checksum: "b4e5533b963a6ab6fb1a813645956b91")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{!8, !8, !9}
!8 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !{!11, !13, !15, !0, !20, !34}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 9, type: !9, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 9, type: !9, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "numbers", scope: !2, file: !3, line: 9, type: !17, isLocal: false, isDefinition: true)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 128, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 4)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "drivers", scope: !2, file: !3, line: 20, type: !22, isLocal: true, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !23, size: 256, elements: !32)
!23 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !24)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "driver", file: !3, line: 11, size: 128, elements: !25)
!25 = !{!26, !31}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "open", scope: !24, file: !3, line: 11, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = !DISubroutineType(types: !29)
!29 = !{null, !30}
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "close", scope: !24, file: !3, line: 11, baseType: !27, size: 64, offset: 64)
!32 = !{!33}
!33 = !DISubrange(count: 2)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "mixed", scope: !2, file: !3, line: 21, type: !36, isLocal: true, isDefinition: true)
!36 = !DICompositeType(tag: DW_TAG_array_type, baseType: !37, size: 128, elements: !32)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !39, size: 64)
!39 = !DISubroutineType(types: !40)
!40 = !{null}
!41 = !{i32 7, !"Dwarf Version", i32 5}
!42 = !{i32 2, !"Debug Info Version", i32 3}
!43 = !{i32 1, !"wchar_size", i32 4}
!44 = !{i32 7, !"PIC Level", i32 2}
!45 = !{i32 7, !"PIE Level", i32 2}
!46 = !{i32 7, !"uwtable", i32 1}
!47 = !{i32 7, !"frame-pointer", i32 2}
!48 = !{!"Debian clang version 14.0.6"}
!49 = distinct !DISubprogram(name: "install", scope: !3, file: !3, line: 72, type: !39, scopeLine: 72, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!50 = !{}
!51 = !DILocation(line: 72, column: 63, scope: !49)
!52 = !DILocation(line: 72, column: 73, scope: !49)
!53 = distinct !DISubprogram(name: "hooked", scope: !3, file: !3, line: 71, type: !39, scopeLine: 71, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!54 = !DILocation(line: 71, column: 27, scope: !53)
!55 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 91, type: !56, scopeLine: 91, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!56 = !DISubroutineType(types: !57)
!57 = !{!9, !9, !58}
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !59, size: 64)
!59 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !60, size: 64)
!60 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!61 = !DILocalVariable(name: "argc", arg: 1, scope: !55, file: !3, line: 91, type: !9)
!62 = !DILocation(line: 91, column: 14, scope: !55)
!63 = !DILocalVariable(name: "argv", arg: 2, scope: !55, file: !3, line: 91, type: !58)
!64 = !DILocation(line: 91, column: 27, scope: !55)
!65 = !DILocation(line: 92, column: 14, scope: !55)
!66 = !DILocation(line: 92, column: 5, scope: !55)
!67 = !DILocation(line: 93, column: 5, scope: !55)
!68 = !DILocation(line: 94, column: 35, scope: !55)
!69 = !DILocation(line: 94, column: 5, scope: !55)
!70 = !DILocation(line: 95, column: 5, scope: !55)
!71 = !DILocation(line: 96, column: 5, scope: !55)
!72 = !DILocation(line: 97, column: 5, scope: !55)
!73 = !DILocalVariable(name: "errors", scope: !55, file: !3, line: 98, type: !74)
!74 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !75, size: 64)
!75 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !76, line: 7, baseType: !77)
!76 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!77 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !78, line: 49, size: 1728, elements: !79)
!78 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!79 = !{!80, !81, !82, !83, !84, !85, !86, !87, !88, !89, !90, !91, !92, !95, !97, !98, !99, !103, !105, !107, !111, !114, !116, !119, !122, !123, !124, !128, !129}
!80 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !77, file: !78, line: 51, baseType: !9, size: 32)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !77, file: !78, line: 54, baseType: !59, size: 64, offset: 64)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !77, file: !78, line: 55, baseType: !59, size: 64, offset: 128)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !77, file: !78, line: 56, baseType: !59, size: 64, offset: 192)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !77, file: !78, line: 57, baseType: !59, size: 64, offset: 256)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !77, file: !78, line: 58, baseType: !59, size: 64, offset: 320)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !77, file: !78, line: 59, baseType: !59, size: 64, offset: 384)
!87 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !77, file: !78, line: 60, baseType: !59, size: 64, offset: 448)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !77, file: !78, line: 61, baseType: !59, size: 64, offset: 512)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !77, file: !78, line: 64, baseType: !59, size: 64, offset: 576)
!90 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !77, file: !78, line: 65, baseType: !59, size: 64, offset: 640)
!91 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !77, file: !78, line: 66, baseType: !59, size: 64, offset: 704)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !77, file: !78, line: 68, baseType: !93, size: 64, offset: 768)
!93 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !94, size: 64)
!94 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !78, line: 36, flags: DIFlagFwdDecl)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !77, file: !78, line: 70, baseType: !96, size: 64, offset: 832)
!96 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !77, size: 64)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !77, file: !78, line: 72, baseType: !9, size: 32, offset: 896)
!98 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !77, file: !78, line: 73, baseType: !9, size: 32, offset: 928)
!99 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !77, file: !78, line: 74, baseType: !100, size: 64, offset: 960)
!100 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !101, line: 152, baseType: !102)
!101 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!102 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!103 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !77, file: !78, line: 77, baseType: !104, size: 16, offset: 1024)
!104 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!105 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !77, file: !78, line: 78, baseType: !106, size: 8, offset: 1040)
!106 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!107 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !77, file: !78, line: 79, baseType: !108, size: 8, offset: 1048)
!108 = !DICompositeType(tag: DW_TAG_array_type, baseType: !60, size: 8, elements: !109)
!109 = !{!110}
!110 = !DISubrange(count: 1)
!111 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !77, file: !78, line: 81, baseType: !112, size: 64, offset: 1088)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !113, size: 64)
!113 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !78, line: 43, baseType: null)
!114 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !77, file: !78, line: 89, baseType: !115, size: 64, offset: 1152)
!115 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !101, line: 153, baseType: !102)
!116 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !77, file: !78, line: 91, baseType: !117, size: 64, offset: 1216)
!117 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !118, size: 64)
!118 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !78, line: 37, flags: DIFlagFwdDecl)
!119 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !77, file: !78, line: 92, baseType: !120, size: 64, offset: 1280)
!120 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !121, size: 64)
!121 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !78, line: 38, flags: DIFlagFwdDecl)
!122 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !77, file: !78, line: 93, baseType: !96, size: 64, offset: 1344)
!123 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !77, file: !78, line: 94, baseType: !37, size: 64, offset: 1408)
!124 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !77, file: !78, line: 95, baseType: !125, size: 64, offset: 1472)
!125 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !126, line: 46, baseType: !127)
!126 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!127 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!128 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !77, file: !78, line: 96, baseType: !9, size: 32, offset: 1536)
!129 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !77, file: !78, line: 98, baseType: !130, size: 160, offset: 1568)
!130 = !DICompositeType(tag: DW_TAG_array_type, baseType: !60, size: 160, elements: !131)
!131 = !{!132}
!132 = !DISubrange(count: 20)
!133 = !DILocation(line: 98, column: 11, scope: !55)
!134 = !DILocation(line: 98, column: 20, scope: !55)
!135 = !DILocalVariable(name: "handle", scope: !55, file: !3, line: 99, type: !37)
!136 = !DILocation(line: 99, column: 11, scope: !55)
!137 = !DILocation(line: 99, column: 20, scope: !55)
!138 = !DILocation(line: 100, column: 5, scope: !55)
!139 = !DILocation(line: 101, column: 5, scope: !55)
!140 = distinct !DISubprogram(name: "dispatch", scope: !3, file: !3, line: 23, type: !141, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!141 = !DISubroutineType(types: !142)
!142 = !{null, !9}
!143 = !DILocalVariable(name: "i", arg: 1, scope: !140, file: !3, line: 23, type: !9)
!144 = !DILocation(line: 23, column: 26, scope: !140)
!145 = !DILocation(line: 24, column: 13, scope: !140)
!146 = !DILocation(line: 24, column: 5, scope: !140)
!147 = !DILocation(line: 24, column: 16, scope: !140)
!148 = !DILocation(line: 25, column: 13, scope: !140)
!149 = !DILocation(line: 25, column: 5, scope: !140)
!150 = !DILocation(line: 25, column: 16, scope: !140)
!151 = !DILocation(line: 26, column: 37, scope: !140)
!152 = !DILocation(line: 26, column: 31, scope: !140)
!153 = !DILocation(line: 26, column: 6, scope: !140)
!154 = !DILocation(line: 26, column: 5, scope: !140)
!155 = !DILocation(line: 27, column: 1, scope: !140)
!156 = distinct !DISubprogram(name: "nth", scope: !3, file: !3, line: 29, type: !157, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!157 = !DISubroutineType(types: !158)
!158 = !{!30, !9, null}
!159 = !DILocalVariable(name: "count", arg: 1, scope: !156, file: !3, line: 29, type: !9)
!160 = !DILocation(line: 29, column: 21, scope: !156)
!161 = !DILocalVariable(name: "list", scope: !156, file: !3, line: 30, type: !162)
!162 = !DIDerivedType(tag: DW_TAG_typedef, name: "va_list", file: !163, line: 52, baseType: !164)
!163 = !DIFile(filename: "/usr/include/stdio.h", directory: "", checksumkind: CSK_MD5, checksum: "b5a90985555f47bfb88eff5a8f0f5b72")
!164 = !DIDerivedType(tag: DW_TAG_typedef, name: "__gnuc_va_list", file: !165, line: 32, baseType: !166)
!165 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stdarg.h", directory: "", checksumkind: CSK_MD5, checksum: "4de3cbd931b589d291e5c39387aecf82")
!166 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !167, baseType: !168)
!167 = !DIFile(filename: "calls.c", directory: ".")
!168 = !DICompositeType(tag: DW_TAG_array_type, baseType: !169, size: 192, elements: !109)
!169 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !170)
!170 = !{!171, !173, !174, !175}
!171 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !169, file: !167, line: 30, baseType: !172, size: 32)
!172 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!173 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !169, file: !167, line: 30, baseType: !172, size: 32, offset: 32)
!174 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !169, file: !167, line: 30, baseType: !37, size: 64, offset: 64)
!175 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !169, file: !167, line: 30, baseType: !37, size: 64, offset: 128)
!176 = !DILocation(line: 30, column: 13, scope: !156)
!177 = !DILocalVariable(name: "copy", scope: !156, file: !3, line: 30, type: !162)
!178 = !DILocation(line: 30, column: 19, scope: !156)
!179 = !DILocation(line: 31, column: 5, scope: !156)
!180 = !DILocation(line: 32, column: 5, scope: !156)
!181 = !DILocalVariable(name: "found", scope: !156, file: !3, line: 33, type: !30)
!182 = !DILocation(line: 33, column: 10, scope: !156)
!183 = !DILocation(line: 33, column: 18, scope: !156)
!184 = !DILocation(line: 34, column: 5, scope: !156)
!185 = !DILocation(line: 35, column: 12, scope: !156)
!186 = !DILocation(line: 35, column: 5, scope: !156)
!187 = distinct !DISubprogram(name: "take_struct", scope: !3, file: !3, line: 38, type: !188, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!188 = !DISubroutineType(types: !189)
!189 = !{null, !9, null}
!190 = !DILocalVariable(name: "count", arg: 1, scope: !187, file: !3, line: 38, type: !9)
!191 = !DILocation(line: 38, column: 29, scope: !187)
!192 = !DILocalVariable(name: "list", scope: !187, file: !3, line: 39, type: !162)
!193 = !DILocation(line: 39, column: 13, scope: !187)
!194 = !DILocation(line: 40, column: 5, scope: !187)
!195 = !DILocalVariable(name: "third", scope: !187, file: !3, line: 41, type: !30)
!196 = !DILocation(line: 41, column: 10, scope: !187)
!197 = !DILocation(line: 41, column: 18, scope: !187)
!198 = !DILocation(line: 41, column: 46, scope: !187)
!199 = !DILocation(line: 42, column: 5, scope: !187)
!200 = !DILocation(line: 43, column: 1, scope: !187)
!201 = distinct !DISubprogram(name: "callbacks", scope: !3, file: !3, line: 58, type: !39, scopeLine: 58, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!202 = !DILocalVariable(name: "thread", scope: !201, file: !3, line: 59, type: !203)
!203 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !204, line: 27, baseType: !127)
!204 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!205 = !DILocation(line: 59, column: 15, scope: !201)
!206 = !DILocalVariable(name: "outcome", scope: !201, file: !3, line: 60, type: !37)
!207 = !DILocation(line: 60, column: 11, scope: !201)
!208 = !DILocalVariable(name: "action", scope: !201, file: !3, line: 61, type: !209)
!209 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sigaction", file: !210, line: 27, size: 1216, elements: !211)
!210 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/sigaction.h", directory: "", checksumkind: CSK_MD5, checksum: "95401d18e887df415f59d7a2cb411c28")
!211 = !{!212, !300, !309, !310}
!212 = !DIDerivedType(tag: DW_TAG_member, name: "__sigaction_handler", scope: !209, file: !210, line: 38, baseType: !213, size: 64)
!213 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !209, file: !210, line: 31, size: 64, elements: !214)
!214 = !{!215, !219}
!215 = !DIDerivedType(tag: DW_TAG_member, name: "sa_handler", scope: !213, file: !210, line: 34, baseType: !216, size: 64)
!216 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sighandler_t", file: !217, line: 72, baseType: !218)
!217 = !DIFile(filename: "/usr/include/signal.h", directory: "", checksumkind: CSK_MD5, checksum: "331e107bf774bb600ec675d0db0b92ce")
!218 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !141, size: 64)
!219 = !DIDerivedType(tag: DW_TAG_member, name: "sa_sigaction", scope: !213, file: !210, line: 36, baseType: !220, size: 64)
!220 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !221, size: 64)
!221 = !DISubroutineType(types: !222)
!222 = !{null, !9, !223, !37}
!223 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !224, size: 64)
!224 = !DIDerivedType(tag: DW_TAG_typedef, name: "siginfo_t", file: !225, line: 124, baseType: !226)
!225 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/siginfo_t.h", directory: "", checksumkind: CSK_MD5, checksum: "023cf7b0ef843da262cf07900eda0ac5")
!226 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !225, line: 36, size: 1024, elements: !227)
!227 = !{!228, !229, !230, !231, !232}
!228 = !DIDerivedType(tag: DW_TAG_member, name: "si_signo", scope: !226, file: !225, line: 38, baseType: !9, size: 32)
!229 = !DIDerivedType(tag: DW_TAG_member, name: "si_errno", scope: !226, file: !225, line: 40, baseType: !9, size: 32, offset: 32)
!230 = !DIDerivedType(tag: DW_TAG_member, name: "si_code", scope: !226, file: !225, line: 42, baseType: !9, size: 32, offset: 64)
!231 = !DIDerivedType(tag: DW_TAG_member, name: "__pad0", scope: !226, file: !225, line: 48, baseType: !9, size: 32, offset: 96)
!232 = !DIDerivedType(tag: DW_TAG_member, name: "_sifields", scope: !226, file: !225, line: 123, baseType: !233, size: 896, offset: 128)
!233 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !226, file: !225, line: 51, size: 896, elements: !234)
!234 = !{!235, !239, !246, !258, !264, !273, !289, !294}
!235 = !DIDerivedType(tag: DW_TAG_member, name: "_pad", scope: !233, file: !225, line: 53, baseType: !236, size: 896)
!236 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 896, elements: !237)
!237 = !{!238}
!238 = !DISubrange(count: 28)
!239 = !DIDerivedType(tag: DW_TAG_member, name: "_kill", scope: !233, file: !225, line: 60, baseType: !240, size: 64)
!240 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 56, size: 64, elements: !241)
!241 = !{!242, !244}
!242 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !240, file: !225, line: 58, baseType: !243, size: 32)
!243 = !DIDerivedType(tag: DW_TAG_typedef, name: "__pid_t", file: !101, line: 154, baseType: !9)
!244 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !240, file: !225, line: 59, baseType: !245, size: 32, offset: 32)
!245 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uid_t", file: !101, line: 146, baseType: !172)
!246 = !DIDerivedType(tag: DW_TAG_member, name: "_timer", scope: !233, file: !225, line: 68, baseType: !247, size: 128)
!247 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 63, size: 128, elements: !248)
!248 = !{!249, !250, !251}
!249 = !DIDerivedType(tag: DW_TAG_member, name: "si_tid", scope: !247, file: !225, line: 65, baseType: !9, size: 32)
!250 = !DIDerivedType(tag: DW_TAG_member, name: "si_overrun", scope: !247, file: !225, line: 66, baseType: !9, size: 32, offset: 32)
!251 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !247, file: !225, line: 67, baseType: !252, size: 64, offset: 64)
!252 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigval_t", file: !253, line: 30, baseType: !254)
!253 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigval_t.h", directory: "", checksumkind: CSK_MD5, checksum: "bc7605d16e396c16f725f8da13f6eb20")
!254 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "sigval", file: !253, line: 24, size: 64, elements: !255)
!255 = !{!256, !257}
!256 = !DIDerivedType(tag: DW_TAG_member, name: "sival_int", scope: !254, file: !253, line: 26, baseType: !9, size: 32)
!257 = !DIDerivedType(tag: DW_TAG_member, name: "sival_ptr", scope: !254, file: !253, line: 27, baseType: !37, size: 64)
!258 = !DIDerivedType(tag: DW_TAG_member, name: "_rt", scope: !233, file: !225, line: 76, baseType: !259, size: 128)
!259 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 71, size: 128, elements: !260)
!260 = !{!261, !262, !263}
!261 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !259, file: !225, line: 73, baseType: !243, size: 32)
!262 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !259, file: !225, line: 74, baseType: !245, size: 32, offset: 32)
!263 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !259, file: !225, line: 75, baseType: !252, size: 64, offset: 64)
!264 = !DIDerivedType(tag: DW_TAG_member, name: "_sigchld", scope: !233, file: !225, line: 86, baseType: !265, size: 256)
!265 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 79, size: 256, elements: !266)
!266 = !{!267, !268, !269, !270, !272}
!267 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !265, file: !225, line: 81, baseType: !243, size: 32)
!268 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !265, file: !225, line: 82, baseType: !245, size: 32, offset: 32)
!269 = !DIDerivedType(tag: DW_TAG_member, name: "si_status", scope: !265, file: !225, line: 83, baseType: !9, size: 32, offset: 64)
!270 = !DIDerivedType(tag: DW_TAG_member, name: "si_utime", scope: !265, file: !225, line: 84, baseType: !271, size: 64, offset: 128)
!271 = !DIDerivedType(tag: DW_TAG_typedef, name: "__clock_t", file: !101, line: 156, baseType: !102)
!272 = !DIDerivedType(tag: DW_TAG_member, name: "si_stime", scope: !265, file: !225, line: 85, baseType: !271, size: 64, offset: 192)
!273 = !DIDerivedType(tag: DW_TAG_member, name: "_sigfault", scope: !233, file: !225, line: 105, baseType: !274, size: 256)
!274 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 89, size: 256, elements: !275)
!275 = !{!276, !277, !279}
!276 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr", scope: !274, file: !225, line: 91, baseType: !37, size: 64)
!277 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr_lsb", scope: !274, file: !225, line: 93, baseType: !278, size: 16, offset: 64)
!278 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!279 = !DIDerivedType(tag: DW_TAG_member, name: "_bounds", scope: !274, file: !225, line: 104, baseType: !280, size: 128, offset: 128)
!280 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !274, file: !225, line: 94, size: 128, elements: !281)
!281 = !{!282, !287}
!282 = !DIDerivedType(tag: DW_TAG_member, name: "_addr_bnd", scope: !280, file: !225, line: 101, baseType: !283, size: 128)
!283 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !280, file: !225, line: 97, size: 128, elements: !284)
!284 = !{!285, !286}
!285 = !DIDerivedType(tag: DW_TAG_member, name: "_lower", scope: !283, file: !225, line: 99, baseType: !37, size: 64)
!286 = !DIDerivedType(tag: DW_TAG_member, name: "_upper", scope: !283, file: !225, line: 100, baseType: !37, size: 64, offset: 64)
!287 = !DIDerivedType(tag: DW_TAG_member, name: "_pkey", scope: !280, file: !225, line: 103, baseType: !288, size: 32)
!288 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !101, line: 42, baseType: !172)
!289 = !DIDerivedType(tag: DW_TAG_member, name: "_sigpoll", scope: !233, file: !225, line: 112, baseType: !290, size: 128)
!290 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 108, size: 128, elements: !291)
!291 = !{!292, !293}
!292 = !DIDerivedType(tag: DW_TAG_member, name: "si_band", scope: !290, file: !225, line: 110, baseType: !102, size: 64)
!293 = !DIDerivedType(tag: DW_TAG_member, name: "si_fd", scope: !290, file: !225, line: 111, baseType: !9, size: 32, offset: 64)
!294 = !DIDerivedType(tag: DW_TAG_member, name: "_sigsys", scope: !233, file: !225, line: 121, baseType: !295, size: 128)
!295 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !233, file: !225, line: 116, size: 128, elements: !296)
!296 = !{!297, !298, !299}
!297 = !DIDerivedType(tag: DW_TAG_member, name: "_call_addr", scope: !295, file: !225, line: 118, baseType: !37, size: 64)
!298 = !DIDerivedType(tag: DW_TAG_member, name: "_syscall", scope: !295, file: !225, line: 119, baseType: !9, size: 32, offset: 64)
!299 = !DIDerivedType(tag: DW_TAG_member, name: "_arch", scope: !295, file: !225, line: 120, baseType: !172, size: 32, offset: 96)
!300 = !DIDerivedType(tag: DW_TAG_member, name: "sa_mask", scope: !209, file: !210, line: 46, baseType: !301, size: 1024, offset: 64)
!301 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !302, line: 8, baseType: !303)
!302 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!303 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !302, line: 5, size: 1024, elements: !304)
!304 = !{!305}
!305 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !303, file: !302, line: 7, baseType: !306, size: 1024)
!306 = !DICompositeType(tag: DW_TAG_array_type, baseType: !127, size: 1024, elements: !307)
!307 = !{!308}
!308 = !DISubrange(count: 16)
!309 = !DIDerivedType(tag: DW_TAG_member, name: "sa_flags", scope: !209, file: !210, line: 49, baseType: !9, size: 32, offset: 1088)
!310 = !DIDerivedType(tag: DW_TAG_member, name: "sa_restorer", scope: !209, file: !210, line: 52, baseType: !38, size: 64, offset: 1152)
!311 = !DILocation(line: 61, column: 22, scope: !201)
!312 = !DILocation(line: 62, column: 5, scope: !201)
!313 = !DILocation(line: 63, column: 5, scope: !201)
!314 = !DILocation(line: 64, column: 18, scope: !201)
!315 = !DILocation(line: 64, column: 5, scope: !201)
!316 = !DILocation(line: 65, column: 5, scope: !201)
!317 = !DILocation(line: 66, column: 5, scope: !201)
!318 = !DILocation(line: 67, column: 5, scope: !201)
!319 = !DILocation(line: 68, column: 1, scope: !201)
!320 = distinct !DISubprogram(name: "jumps", scope: !3, file: !3, line: 80, type: !39, scopeLine: 80, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!321 = !DILocalVariable(name: "buffer", scope: !320, file: !3, line: 81, type: !322)
!322 = !DIDerivedType(tag: DW_TAG_typedef, name: "jmp_buf", file: !323, line: 32, baseType: !324)
!323 = !DIFile(filename: "/usr/include/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "cd7862ae7ed31595227c999638ae74e7")
!324 = !DICompositeType(tag: DW_TAG_array_type, baseType: !325, size: 1600, elements: !109)
!325 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__jmp_buf_tag", file: !326, line: 26, size: 1600, elements: !327)
!326 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct___jmp_buf_tag.h", directory: "", checksumkind: CSK_MD5, checksum: "56a90a97e853c2bec1d9e290be5e92e4")
!327 = !{!328, !334, !335}
!328 = !DIDerivedType(tag: DW_TAG_member, name: "__jmpbuf", scope: !325, file: !326, line: 32, baseType: !329, size: 512)
!329 = !DIDerivedType(tag: DW_TAG_typedef, name: "__jmp_buf", file: !330, line: 31, baseType: !331)
!330 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "80e7796efafaf357b5e64731e4f6ac30")
!331 = !DICompositeType(tag: DW_TAG_array_type, baseType: !102, size: 512, elements: !332)
!332 = !{!333}
!333 = !DISubrange(count: 8)
!334 = !DIDerivedType(tag: DW_TAG_member, name: "__mask_was_saved", scope: !325, file: !326, line: 33, baseType: !9, size: 32, offset: 512)
!335 = !DIDerivedType(tag: DW_TAG_member, name: "__saved_mask", scope: !325, file: !326, line: 34, baseType: !301, size: 1024, offset: 576)
!336 = !DILocation(line: 81, column: 13, scope: !320)
!337 = !DILocalVariable(name: "state", scope: !320, file: !3, line: 82, type: !338)
!338 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !30)
!339 = !DILocation(line: 82, column: 19, scope: !320)
!340 = !DILocation(line: 83, column: 9, scope: !341)
!341 = distinct !DILexicalBlock(scope: !320, file: !3, line: 83, column: 9)
!342 = !DILocation(line: 83, column: 9, scope: !320)
!343 = !DILocalVariable(name: "seen", scope: !344, file: !3, line: 84, type: !30)
!344 = distinct !DILexicalBlock(scope: !341, file: !3, line: 83, column: 25)
!345 = !DILocation(line: 84, column: 14, scope: !344)
!346 = !DILocation(line: 84, column: 21, scope: !344)
!347 = !DILocation(line: 85, column: 9, scope: !344)
!348 = !DILocation(line: 87, column: 11, scope: !320)
!349 = !DILocation(line: 88, column: 13, scope: !320)
!350 = !DILocation(line: 88, column: 5, scope: !320)
!351 = distinct !DISubprogram(name: "notified", scope: !3, file: !3, line: 77, type: !352, scopeLine: 77, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!352 = !DISubroutineType(types: !353)
!353 = !{null, !37}
!354 = !DILocalVariable(name: "data", arg: 1, scope: !351, file: !3, line: 77, type: !37)
!355 = !DILocation(line: 77, column: 28, scope: !351)
!356 = !DILocation(line: 78, column: 1, scope: !351)
!357 = distinct !DISubprogram(name: "open_disk", scope: !3, file: !3, line: 14, type: !28, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!358 = !DILocalVariable(name: "handle", arg: 1, scope: !357, file: !3, line: 14, type: !30)
!359 = !DILocation(line: 14, column: 28, scope: !357)
!360 = !DILocation(line: 14, column: 37, scope: !357)
!361 = distinct !DISubprogram(name: "close_disk", scope: !3, file: !3, line: 15, type: !28, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!362 = !DILocalVariable(name: "handle", arg: 1, scope: !361, file: !3, line: 15, type: !30)
!363 = !DILocation(line: 15, column: 29, scope: !361)
!364 = !DILocation(line: 15, column: 38, scope: !361)
!365 = distinct !DISubprogram(name: "open_tape", scope: !3, file: !3, line: 16, type: !28, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!366 = !DILocalVariable(name: "handle", arg: 1, scope: !365, file: !3, line: 16, type: !30)
!367 = !DILocation(line: 16, column: 28, scope: !365)
!368 = !DILocation(line: 16, column: 37, scope: !365)
!369 = distinct !DISubprogram(name: "close_tape", scope: !3, file: !3, line: 17, type: !28, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!370 = !DILocalVariable(name: "handle", arg: 1, scope: !369, file: !3, line: 17, type: !30)
!371 = !DILocation(line: 17, column: 29, scope: !369)
!372 = !DILocation(line: 17, column: 38, scope: !369)
!373 = distinct !DISubprogram(name: "scale", scope: !3, file: !3, line: 18, type: !6, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!374 = !DILocalVariable(name: "factor", arg: 1, scope: !373, file: !3, line: 18, type: !8)
!375 = !DILocation(line: 18, column: 28, scope: !373)
!376 = !DILocalVariable(name: "times", arg: 2, scope: !373, file: !3, line: 18, type: !9)
!377 = !DILocation(line: 18, column: 40, scope: !373)
!378 = !DILocation(line: 18, column: 56, scope: !373)
!379 = !DILocation(line: 18, column: 65, scope: !373)
!380 = !DILocation(line: 18, column: 63, scope: !373)
!381 = !DILocation(line: 18, column: 49, scope: !373)
!382 = distinct !DISubprogram(name: "on_action", scope: !3, file: !3, line: 55, type: !141, scopeLine: 55, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!383 = !DILocalVariable(name: "number", arg: 1, scope: !382, file: !3, line: 55, type: !9)
!384 = !DILocation(line: 55, column: 27, scope: !382)
!385 = !DILocation(line: 55, column: 36, scope: !382)
!386 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 45, type: !387, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!387 = !DISubroutineType(types: !388)
!388 = !{!9, !389, !389}
!389 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !390, size: 64)
!390 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!391 = !DILocalVariable(name: "left", arg: 1, scope: !386, file: !3, line: 45, type: !389)
!392 = !DILocation(line: 45, column: 32, scope: !386)
!393 = !DILocalVariable(name: "right", arg: 2, scope: !386, file: !3, line: 46, type: !389)
!394 = !DILocation(line: 46, column: 32, scope: !386)
!395 = !DILocation(line: 47, column: 12, scope: !386)
!396 = !DILocation(line: 47, column: 20, scope: !386)
!397 = !DILocation(line: 47, column: 17, scope: !386)
!398 = !DILocation(line: 47, column: 5, scope: !386)
!399 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 50, type: !400, scopeLine: 50, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!400 = !DISubroutineType(types: !401)
!401 = !{!37, !37}
!402 = !DILocalVariable(name: "task", arg: 1, scope: !399, file: !3, line: 50, type: !37)
!403 = !DILocation(line: 50, column: 25, scope: !399)
!404 = !DILocation(line: 51, column: 5, scope: !399)
!405 = distinct !DISubprogram(name: "on_signal", scope: !3, file: !3, line: 54, type: !141, scopeLine: 54, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!406 = !DILocalVariable(name: "number", arg: 1, scope: !405, file: !3, line: 54, type: !9)
!407 = !DILocation(line: 54, column: 27, scope: !405)
!408 = !DILocation(line: 54, column: 36, scope: !405)
!409 = distinct !DISubprogram(name: "on_end", scope: !3, file: !3, line: 56, type: !39, scopeLine: 56, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !50)
!410 = !DILocation(line: 56, column: 27, scope: !409)
