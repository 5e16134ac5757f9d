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
@recast = internal global void (i32)* bitcast (i32 (i64)* @count_long to void (i32)*), align 8, !dbg !38
@__const.callbacks.action = private unnamed_addr constant %struct.sigaction { %union.anon { void (i32)* @on_action }, %struct.__sigset_t zeroinitializer, i32 0, void ()* null }, align 8
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @install, i8* null }]

; Function Attrs: noinline nounwind optnone uwtable
define internal void @install() #0 !dbg !54 {
  store void ()* @hooked, void ()** @hook, align 8, !dbg !56
  ret void, !dbg !57
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @hooked() #0 !dbg !58 {
  ret void, !dbg !59
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) #0 !dbg !60 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca %struct.triple, align 8
  %7 = alloca %struct._IO_FILE*, align 8
  %8 = alloca i8*, align 8
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !66, metadata !DIExpression()), !dbg !67
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !68, metadata !DIExpression()), !dbg !69
  %9 = load i32, i32* %4, align 4, !dbg !70
  call void @dispatch(i32 noundef %9), !dbg !71
  %10 = call i32* (i32, ...) @nth(i32 noundef 2, i32* noundef @a, i32* noundef @b), !dbg !72
  %11 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 0, !dbg !73
  store i32* null, i32** %11, align 8, !dbg !73
  %12 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 1, !dbg !73
  store i32* null, i32** %12, align 8, !dbg !73
  %13 = getelementptr inbounds %struct.triple, %struct.triple* %6, i32 0, i32 2, !dbg !73
  store i32* @b, i32** %13, align 8, !dbg !73
  call void (i32, ...) @take_struct(i32 noundef 1, %struct.triple* noundef byval(%struct.triple) align 8 %6), !dbg !74
  call void @callbacks(), !dbg !75
  call void @jumps(), !dbg !76
  %14 = load void ()*, void ()** @hook, align 8, !dbg !77
  call void %14(), !dbg !77
  call void @llvm.dbg.declare(metadata %struct._IO_FILE** %7, metadata !78, metadata !DIExpression()), !dbg !138
  %15 = load %struct._IO_FILE*, %struct._IO_FILE** @stderr, align 8, !dbg !139
  store %struct._IO_FILE* %15, %struct._IO_FILE** %7, align 8, !dbg !138
  call void @llvm.dbg.declare(metadata i8** %8, metadata !140, metadata !DIExpression()), !dbg !141
  %16 = call i8* @vendor_open(), !dbg !142
  store i8* %16, i8** %8, align 8, !dbg !141
  call void @vendor_watch(void (i8*)* noundef @notified, i8* noundef bitcast (i32* @a to i8*)), !dbg !143
  ret i32 0, !dbg !144
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @dispatch(i32 noundef %0) #0 !dbg !145 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !146, metadata !DIExpression()), !dbg !147
  %3 = load i32, i32* %2, align 4, !dbg !148
  %4 = sext i32 %3 to i64, !dbg !149
  %5 = getelementptr inbounds [2 x %struct.driver], [2 x %struct.driver]* @drivers, i64 0, i64 %4, !dbg !149
  %6 = getelementptr inbounds %struct.driver, %struct.driver* %5, i32 0, i32 0, !dbg !150
  %7 = load void (i32*)*, void (i32*)** %6, align 16, !dbg !150
  call void %7(i32* noundef @a), !dbg !149
  %8 = load i32, i32* %2, align 4, !dbg !151
  %9 = sext i32 %8 to i64, !dbg !152
  %10 = getelementptr inbounds [2 x %struct.driver], [2 x %struct.driver]* @drivers, i64 0, i64 %9, !dbg !152
  %11 = getelementptr inbounds %struct.driver, %struct.driver* %10, i32 0, i32 1, !dbg !153
  %12 = load void (i32*)*, void (i32*)** %11, align 8, !dbg !153
  call void %12(i32* noundef @b), !dbg !152
  %13 = load i32, i32* %2, align 4, !dbg !154
  %14 = sext i32 %13 to i64, !dbg !155
  %15 = getelementptr inbounds [2 x i8*], [2 x i8*]* @mixed, i64 0, i64 %14, !dbg !155
  %16 = load i8*, i8** %15, align 8, !dbg !155
  %17 = bitcast i8* %16 to double (double, i32)*, !dbg !156
  %18 = call double %17(double noundef 1.000000e+00, i32 noundef 2), !dbg !157
  %19 = load void (i32)*, void (i32)** @recast, align 8, !dbg !158
  call void %19(i32 noundef 1), !dbg !158
  ret void, !dbg !159
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @nth(i32 noundef %0, ...) #0 !dbg !160 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca [1 x %struct.__va_list_tag], align 16
  %5 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !163, metadata !DIExpression()), !dbg !164
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %3, metadata !165, metadata !DIExpression()), !dbg !180
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %4, metadata !181, metadata !DIExpression()), !dbg !182
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !183
  %7 = bitcast %struct.__va_list_tag* %6 to i8*, !dbg !183
  call void @llvm.va_start(i8* %7), !dbg !183
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %4, i64 0, i64 0, !dbg !184
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !184
  %10 = bitcast %struct.__va_list_tag* %8 to i8*, !dbg !184
  %11 = bitcast %struct.__va_list_tag* %9 to i8*, !dbg !184
  call void @llvm.va_copy(i8* %10, i8* %11), !dbg !184
  call void @llvm.dbg.declare(metadata i32** %5, metadata !185, metadata !DIExpression()), !dbg !186
  %12 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %4, i64 0, i64 0, !dbg !187
  %13 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 0, !dbg !187
  %14 = load i32, i32* %13, align 16, !dbg !187
  %15 = icmp ule i32 %14, 40, !dbg !187
  br i1 %15, label %16, label %22, !dbg !187

16:                                               ; preds = %1
  %17 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 3, !dbg !187
  %18 = load i8*, i8** %17, align 16, !dbg !187
  %19 = getelementptr i8, i8* %18, i32 %14, !dbg !187
  %20 = bitcast i8* %19 to i32**, !dbg !187
  %21 = add i32 %14, 8, !dbg !187
  store i32 %21, i32* %13, align 16, !dbg !187
  br label %27, !dbg !187

22:                                               ; preds = %1
  %23 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %12, i32 0, i32 2, !dbg !187
  %24 = load i8*, i8** %23, align 8, !dbg !187
  %25 = bitcast i8* %24 to i32**, !dbg !187
  %26 = getelementptr i8, i8* %24, i32 8, !dbg !187
  store i8* %26, i8** %23, align 8, !dbg !187
  br label %27, !dbg !187

27:                                               ; preds = %22, %16
  %28 = phi i32** [ %20, %16 ], [ %25, %22 ], !dbg !187
  %29 = load i32*, i32** %28, align 8, !dbg !187
  store i32* %29, i32** %5, align 8, !dbg !186
  %30 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !188
  %31 = bitcast %struct.__va_list_tag* %30 to i8*, !dbg !188
  call void @llvm.va_end(i8* %31), !dbg !188
  %32 = load i32*, i32** %5, align 8, !dbg !189
  ret i32* %32, !dbg !190
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @take_struct(i32 noundef %0, ...) #0 !dbg !191 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca i32*, align 8
  %5 = alloca %struct.triple, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !194, metadata !DIExpression()), !dbg !195
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %3, metadata !196, metadata !DIExpression()), !dbg !197
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !198
  %7 = bitcast %struct.__va_list_tag* %6 to i8*, !dbg !198
  call void @llvm.va_start(i8* %7), !dbg !198
  call void @llvm.dbg.declare(metadata i32** %4, metadata !199, metadata !DIExpression()), !dbg !200
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !201
  %9 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %8, i32 0, i32 2, !dbg !201
  %10 = load i8*, i8** %9, align 8, !dbg !201
  %11 = bitcast i8* %10 to %struct.triple*, !dbg !201
  %12 = getelementptr i8, i8* %10, i32 24, !dbg !201
  store i8* %12, i8** %9, align 8, !dbg !201
  %13 = bitcast %struct.triple* %5 to i8*, !dbg !201
  %14 = bitcast %struct.triple* %11 to i8*, !dbg !201
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %13, i8* align 8 %14, i64 24, i1 false), !dbg !201
  %15 = getelementptr inbounds %struct.triple, %struct.triple* %5, i32 0, i32 2, !dbg !202
  %16 = load i32*, i32** %15, align 8, !dbg !202
  store i32* %16, i32** %4, align 8, !dbg !200
  %17 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !203
  %18 = bitcast %struct.__va_list_tag* %17 to i8*, !dbg !203
  call void @llvm.va_end(i8* %18), !dbg !203
  ret void, !dbg !204
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @callbacks() #0 !dbg !205 {
  %1 = alloca i64, align 8
  %2 = alloca i8*, align 8
  %3 = alloca %struct.sigaction, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !206, metadata !DIExpression()), !dbg !209
  call void @llvm.dbg.declare(metadata i8** %2, metadata !210, metadata !DIExpression()), !dbg !211
  call void @llvm.dbg.declare(metadata %struct.sigaction* %3, metadata !212, metadata !DIExpression()), !dbg !314
  %4 = bitcast %struct.sigaction* %3 to i8*, !dbg !314
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %4, i8* align 8 bitcast (%struct.sigaction* @__const.callbacks.action to i8*), i64 152, i1 false), !dbg !314
  call void @qsort(i8* noundef bitcast ([4 x i32]* @numbers to i8*), i64 noundef 4, i64 noundef 4, i32 (i8*, i8*)* noundef @compare), !dbg !315
  %5 = call i32 @pthread_create(i64* noundef %1, %union.pthread_attr_t* noundef null, i8* (i8*)* noundef @work, i8* noundef bitcast (i32* @a to i8*)) #8, !dbg !316
  %6 = load i64, i64* %1, align 8, !dbg !317
  %7 = call i32 @pthread_join(i64 noundef %6, i8** noundef %2), !dbg !318
  %8 = call void (i32)* @signal(i32 noundef 2, void (i32)* noundef @on_signal) #8, !dbg !319
  %9 = call i32 @sigaction(i32 noundef 15, %struct.sigaction* noundef %3, %struct.sigaction* noundef null) #8, !dbg !320
  %10 = call i32 @atexit(void ()* noundef @on_end) #8, !dbg !321
  ret void, !dbg !322
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @jumps() #0 !dbg !323 {
  %1 = alloca [1 x %struct.__jmp_buf_tag], align 16
  %2 = alloca i32*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata [1 x %struct.__jmp_buf_tag]* %1, metadata !324, metadata !DIExpression()), !dbg !339
  call void @llvm.dbg.declare(metadata i32** %2, metadata !340, metadata !DIExpression()), !dbg !342
  store volatile i32* @a, i32** %2, align 8, !dbg !342
  %4 = getelementptr inbounds [1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* %1, i64 0, i64 0, !dbg !343
  %5 = call i32 @_setjmp(%struct.__jmp_buf_tag* noundef %4) #9, !dbg !343
  %6 = icmp ne i32 %5, 0, !dbg !343
  br i1 %6, label %7, label %9, !dbg !345

7:                                                ; preds = %0
  call void @llvm.dbg.declare(metadata i32** %3, metadata !346, metadata !DIExpression()), !dbg !348
  %8 = load volatile i32*, i32** %2, align 8, !dbg !349
  store i32* %8, i32** %3, align 8, !dbg !348
  ret void, !dbg !350

9:                                                ; preds = %0
  store volatile i32* @b, i32** %2, align 8, !dbg !351
  %10 = getelementptr inbounds [1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* %1, i64 0, i64 0, !dbg !352
  call void @longjmp(%struct.__jmp_buf_tag* noundef %10, i32 noundef 1) #10, !dbg !353
  unreachable, !dbg !353
}

declare i8* @vendor_open() #2

declare void @vendor_watch(void (i8*)* noundef, i8* noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal void @notified(i8* noundef %0) #0 !dbg !354 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !357, metadata !DIExpression()), !dbg !358
  ret void, !dbg !359
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @open_disk(i32* noundef %0) #0 !dbg !360 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !361, metadata !DIExpression()), !dbg !362
  ret void, !dbg !363
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @close_disk(i32* noundef %0) #0 !dbg !364 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !365, metadata !DIExpression()), !dbg !366
  ret void, !dbg !367
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @open_tape(i32* noundef %0) #0 !dbg !368 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !369, metadata !DIExpression()), !dbg !370
  ret void, !dbg !371
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @close_tape(i32* noundef %0) #0 !dbg !372 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !373, metadata !DIExpression()), !dbg !374
  ret void, !dbg !375
}

; Function Attrs: noinline nounwind optnone uwtable
define internal double @scale(double noundef %0, i32 noundef %1) #0 !dbg !376 {
  %3 = alloca double, align 8
  %4 = alloca i32, align 4
  store double %0, double* %3, align 8
  call void @llvm.dbg.declare(metadata double* %3, metadata !377, metadata !DIExpression()), !dbg !378
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !379, metadata !DIExpression()), !dbg !380
  %5 = load double, double* %3, align 8, !dbg !381
  %6 = load i32, i32* %4, align 4, !dbg !382
  %7 = sitofp i32 %6 to double, !dbg !382
  %8 = fmul double %5, %7, !dbg !383
  ret double %8, !dbg !384
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @count_long(i64 noundef %0) #0 !dbg !385 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !388, metadata !DIExpression()), !dbg !389
  ret i32 0, !dbg !390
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
define internal void @on_action(i32 noundef %0) #0 !dbg !391 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !392, metadata !DIExpression()), !dbg !393
  ret void, !dbg !394
}

declare void @qsort(i8* noundef, i64 noundef, i64 noundef, i32 (i8*, i8*)* noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @compare(i8* noundef %0, i8* noundef %1) #0 !dbg !395 {
  %3 = alloca i8*, align 8
  %4 = alloca i8*, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !400, metadata !DIExpression()), !dbg !401
  store i8* %1, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !402, metadata !DIExpression()), !dbg !403
  %5 = load i8*, i8** %3, align 8, !dbg !404
  %6 = load i8*, i8** %4, align 8, !dbg !405
  %7 = icmp ne i8* %5, %6, !dbg !406
  %8 = zext i1 %7 to i32, !dbg !406
  ret i32 %8, !dbg !407
}

; Function Attrs: nounwind
declare i32 @pthread_create(i64* noundef, %union.pthread_attr_t* noundef, i8* (i8*)* noundef, i8* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @work(i8* noundef %0) #0 !dbg !408 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !411, metadata !DIExpression()), !dbg !412
  ret i8* bitcast (i32* @b to i8*), !dbg !413
}

declare i32 @pthread_join(i64 noundef, i8** noundef) #2

; Function Attrs: nounwind
declare void (i32)* @signal(i32 noundef, void (i32)* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_signal(i32 noundef %0) #0 !dbg !414 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !415, metadata !DIExpression()), !dbg !416
  ret void, !dbg !417
}

; Function Attrs: nounwind
declare i32 @sigaction(i32 noundef, %struct.sigaction* noundef, %struct.sigaction* noundef) #5

; Function Attrs: nounwind
declare i32 @atexit(void ()* noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_end() #0 !dbg !418 {
  ret void, !dbg !419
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
!llvm.module.flags = !{!46, !47, !48, !49, !50, !51, !52}
!llvm.ident = !{!53}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 73, type: !43, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "calls.c", directory: ".", checksumkind: CSK_MD5, checksum: "831066ffd4b4c8668b26c1e307d55859")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{!8, !8, !9}
!8 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !{!11, !13, !15, !0, !20, !34, !38}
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
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "recast", scope: !2, file: !3, line: 23, type: !40, isLocal: true, isDefinition: true)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DISubroutineType(types: !42)
!42 = !{null, !9}
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !44, size: 64)
!44 = !DISubroutineType(types: !45)
!45 = !{null}
!46 = !{i32 7, !"Dwarf Version", i32 5}
!47 = !{i32 2, !"Debug Info Version", i32 3}
!48 = !{i32 1, !"wchar_size", i32 4}
!49 = !{i32 7, !"PIC Level", i32 2}
!50 = !{i32 7, !"PIE Level", i32 2}
!51 = !{i32 7, !"uwtable", i32 1}
!52 = !{i32 7, !"frame-pointer", i32 2}
!53 = !{!"Debian clang version 14.0.6"}
!54 = distinct !DISubprogram(name: "install", scope: !3, file: !3, line: 75, type: !44, scopeLine: 75, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!55 = !{}
!56 = !DILocation(line: 75, column: 63, scope: !54)
!57 = !DILocation(line: 75, column: 73, scope: !54)
!58 = distinct !DISubprogram(name: "hooked", scope: !3, file: !3, line: 74, type: !44, scopeLine: 74, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!59 = !DILocation(line: 74, column: 27, scope: !58)
!60 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 94, type: !61, scopeLine: 94, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !55)
!61 = !DISubroutineType(types: !62)
!62 = !{!9, !9, !63}
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !64, size: 64)
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !65, size: 64)
!65 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!66 = !DILocalVariable(name: "argc", arg: 1, scope: !60, file: !3, line: 94, type: !9)
!67 = !DILocation(line: 94, column: 14, scope: !60)
!68 = !DILocalVariable(name: "argv", arg: 2, scope: !60, file: !3, line: 94, type: !63)
!69 = !DILocation(line: 94, column: 27, scope: !60)
!70 = !DILocation(line: 95, column: 14, scope: !60)
!71 = !DILocation(line: 95, column: 5, scope: !60)
!72 = !DILocation(line: 96, column: 5, scope: !60)
!73 = !DILocation(line: 97, column: 35, scope: !60)
!74 = !DILocation(line: 97, column: 5, scope: !60)
!75 = !DILocation(line: 98, column: 5, scope: !60)
!76 = !DILocation(line: 99, column: 5, scope: !60)
!77 = !DILocation(line: 100, column: 5, scope: !60)
!78 = !DILocalVariable(name: "errors", scope: !60, file: !3, line: 101, type: !79)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !81, line: 7, baseType: !82)
!81 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!82 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !83, line: 49, size: 1728, elements: !84)
!83 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!84 = !{!85, !86, !87, !88, !89, !90, !91, !92, !93, !94, !95, !96, !97, !100, !102, !103, !104, !108, !110, !112, !116, !119, !121, !124, !127, !128, !129, !133, !134}
!85 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !82, file: !83, line: 51, baseType: !9, size: 32)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !82, file: !83, line: 54, baseType: !64, size: 64, offset: 64)
!87 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !82, file: !83, line: 55, baseType: !64, size: 64, offset: 128)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !82, file: !83, line: 56, baseType: !64, size: 64, offset: 192)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !82, file: !83, line: 57, baseType: !64, size: 64, offset: 256)
!90 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !82, file: !83, line: 58, baseType: !64, size: 64, offset: 320)
!91 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !82, file: !83, line: 59, baseType: !64, size: 64, offset: 384)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !82, file: !83, line: 60, baseType: !64, size: 64, offset: 448)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !82, file: !83, line: 61, baseType: !64, size: 64, offset: 512)
!94 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !82, file: !83, line: 64, baseType: !64, size: 64, offset: 576)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !82, file: !83, line: 65, baseType: !64, size: 64, offset: 640)
!96 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !82, file: !83, line: 66, baseType: !64, size: 64, offset: 704)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !82, file: !83, line: 68, baseType: !98, size: 64, offset: 768)
!98 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !99, size: 64)
!99 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !83, line: 36, flags: DIFlagFwdDecl)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !82, file: !83, line: 70, baseType: !101, size: 64, offset: 832)
!101 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !82, size: 64)
!102 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !82, file: !83, line: 72, baseType: !9, size: 32, offset: 896)
!103 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !82, file: !83, line: 73, baseType: !9, size: 32, offset: 928)
!104 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !82, file: !83, line: 74, baseType: !105, size: 64, offset: 960)
!105 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !106, line: 152, baseType: !107)
!106 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!107 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!108 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !82, file: !83, line: 77, baseType: !109, size: 16, offset: 1024)
!109 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!110 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !82, file: !83, line: 78, baseType: !111, size: 8, offset: 1040)
!111 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!112 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !82, file: !83, line: 79, baseType: !113, size: 8, offset: 1048)
!113 = !DICompositeType(tag: DW_TAG_array_type, baseType: !65, size: 8, elements: !114)
!114 = !{!115}
!115 = !DISubrange(count: 1)
!116 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !82, file: !83, line: 81, baseType: !117, size: 64, offset: 1088)
!117 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !118, size: 64)
!118 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !83, line: 43, baseType: null)
!119 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !82, file: !83, line: 89, baseType: !120, size: 64, offset: 1152)
!120 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !106, line: 153, baseType: !107)
!121 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !82, file: !83, line: 91, baseType: !122, size: 64, offset: 1216)
!122 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !123, size: 64)
!123 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !83, line: 37, flags: DIFlagFwdDecl)
!124 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !82, file: !83, line: 92, baseType: !125, size: 64, offset: 1280)
!125 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !126, size: 64)
!126 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !83, line: 38, flags: DIFlagFwdDecl)
!127 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !82, file: !83, line: 93, baseType: !101, size: 64, offset: 1344)
!128 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !82, file: !83, line: 94, baseType: !37, size: 64, offset: 1408)
!129 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !82, file: !83, line: 95, baseType: !130, size: 64, offset: 1472)
!130 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !131, line: 46, baseType: !132)
!131 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!132 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!133 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !82, file: !83, line: 96, baseType: !9, size: 32, offset: 1536)
!134 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !82, file: !83, line: 98, baseType: !135, size: 160, offset: 1568)
!135 = !DICompositeType(tag: DW_TAG_array_type, baseType: !65, size: 160, elements: !136)
!136 = !{!137}
!137 = !DISubrange(count: 20)
!138 = !DILocation(line: 101, column: 11, scope: !60)
!139 = !DILocation(line: 101, column: 20, scope: !60)
!140 = !DILocalVariable(name: "handle", scope: !60, file: !3, line: 102, type: !37)
!141 = !DILocation(line: 102, column: 11, scope: !60)
!142 = !DILocation(line: 102, column: 20, scope: !60)
!143 = !DILocation(line: 103, column: 5, scope: !60)
!144 = !DILocation(line: 104, column: 5, scope: !60)
!145 = distinct !DISubprogram(name: "dispatch", scope: !3, file: !3, line: 25, type: !41, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!146 = !DILocalVariable(name: "i", arg: 1, scope: !145, file: !3, line: 25, type: !9)
!147 = !DILocation(line: 25, column: 26, scope: !145)
!148 = !DILocation(line: 26, column: 13, scope: !145)
!149 = !DILocation(line: 26, column: 5, scope: !145)
!150 = !DILocation(line: 26, column: 16, scope: !145)
!151 = !DILocation(line: 27, column: 13, scope: !145)
!152 = !DILocation(line: 27, column: 5, scope: !145)
!153 = !DILocation(line: 27, column: 16, scope: !145)
!154 = !DILocation(line: 28, column: 37, scope: !145)
!155 = !DILocation(line: 28, column: 31, scope: !145)
!156 = !DILocation(line: 28, column: 6, scope: !145)
!157 = !DILocation(line: 28, column: 5, scope: !145)
!158 = !DILocation(line: 29, column: 5, scope: !145)
!159 = !DILocation(line: 30, column: 1, scope: !145)
!160 = distinct !DISubprogram(name: "nth", scope: !3, file: !3, line: 32, type: !161, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!161 = !DISubroutineType(types: !162)
!162 = !{!30, !9, null}
!163 = !DILocalVariable(name: "count", arg: 1, scope: !160, file: !3, line: 32, type: !9)
!164 = !DILocation(line: 32, column: 21, scope: !160)
!165 = !DILocalVariable(name: "list", scope: !160, file: !3, line: 33, type: !166)
!166 = !DIDerivedType(tag: DW_TAG_typedef, name: "va_list", file: !167, line: 52, baseType: !168)
!167 = !DIFile(filename: "/usr/include/stdio.h", directory: "", checksumkind: CSK_MD5, checksum: "b5a90985555f47bfb88eff5a8f0f5b72")
!168 = !DIDerivedType(tag: DW_TAG_typedef, name: "__gnuc_va_list", file: !169, line: 32, baseType: !170)
!169 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stdarg.h", directory: "", checksumkind: CSK_MD5, checksum: "4de3cbd931b589d291e5c39387aecf82")
!170 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !171, baseType: !172)
!171 = !DIFile(filename: "calls.c", directory: ".")
!172 = !DICompositeType(tag: DW_TAG_array_type, baseType: !173, size: 192, elements: !114)
!173 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !174)
!174 = !{!175, !177, !178, !179}
!175 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !173, file: !171, line: 33, baseType: !176, size: 32)
!176 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!177 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !173, file: !171, line: 33, baseType: !176, size: 32, offset: 32)
!178 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !173, file: !171, line: 33, baseType: !37, size: 64, offset: 64)
!179 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !173, file: !171, line: 33, baseType: !37, size: 64, offset: 128)
!180 = !DILocation(line: 33, column: 13, scope: !160)
!181 = !DILocalVariable(name: "copy", scope: !160, file: !3, line: 33, type: !166)
!182 = !DILocation(line: 33, column: 19, scope: !160)
!183 = !DILocation(line: 34, column: 5, scope: !160)
!184 = !DILocation(line: 35, column: 5, scope: !160)
!185 = !DILocalVariable(name: "found", scope: !160, file: !3, line: 36, type: !30)
!186 = !DILocation(line: 36, column: 10, scope: !160)
!187 = !DILocation(line: 36, column: 18, scope: !160)
!188 = !DILocation(line: 37, column: 5, scope: !160)
!189 = !DILocation(line: 38, column: 12, scope: !160)
!190 = !DILocation(line: 38, column: 5, scope: !160)
!191 = distinct !DISubprogram(name: "take_struct", scope: !3, file: !3, line: 41, type: !192, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!192 = !DISubroutineType(types: !193)
!193 = !{null, !9, null}
!194 = !DILocalVariable(name: "count", arg: 1, scope: !191, file: !3, line: 41, type: !9)
!195 = !DILocation(line: 41, column: 29, scope: !191)
!196 = !DILocalVariable(name: "list", scope: !191, file: !3, line: 42, type: !166)
!197 = !DILocation(line: 42, column: 13, scope: !191)
!198 = !DILocation(line: 43, column: 5, scope: !191)
!199 = !DILocalVariable(name: "third", scope: !191, file: !3, line: 44, type: !30)
!200 = !DILocation(line: 44, column: 10, scope: !191)
!201 = !DILocation(line: 44, column: 18, scope: !191)
!202 = !DILocation(line: 44, column: 46, scope: !191)
!203 = !DILocation(line: 45, column: 5, scope: !191)
!204 = !DILocation(line: 46, column: 1, scope: !191)
!205 = distinct !DISubprogram(name: "callbacks", scope: !3, file: !3, line: 61, type: !44, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!206 = !DILocalVariable(name: "thread", scope: !205, file: !3, line: 62, type: !207)
!207 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !208, line: 27, baseType: !132)
!208 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!209 = !DILocation(line: 62, column: 15, scope: !205)
!210 = !DILocalVariable(name: "outcome", scope: !205, file: !3, line: 63, type: !37)
!211 = !DILocation(line: 63, column: 11, scope: !205)
!212 = !DILocalVariable(name: "action", scope: !205, file: !3, line: 64, type: !213)
!213 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sigaction", file: !214, line: 27, size: 1216, elements: !215)
!214 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/sigaction.h", directory: "", checksumkind: CSK_MD5, checksum: "95401d18e887df415f59d7a2cb411c28")
!215 = !{!216, !303, !312, !313}
!216 = !DIDerivedType(tag: DW_TAG_member, name: "__sigaction_handler", scope: !213, file: !214, line: 38, baseType: !217, size: 64)
!217 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !213, file: !214, line: 31, size: 64, elements: !218)
!218 = !{!219, !222}
!219 = !DIDerivedType(tag: DW_TAG_member, name: "sa_handler", scope: !217, file: !214, line: 34, baseType: !220, size: 64)
!220 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sighandler_t", file: !221, line: 72, baseType: !40)
!221 = !DIFile(filename: "/usr/include/signal.h", directory: "", checksumkind: CSK_MD5, checksum: "331e107bf774bb600ec675d0db0b92ce")
!222 = !DIDerivedType(tag: DW_TAG_member, name: "sa_sigaction", scope: !217, file: !214, line: 36, baseType: !223, size: 64)
!223 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !224, size: 64)
!224 = !DISubroutineType(types: !225)
!225 = !{null, !9, !226, !37}
!226 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !227, size: 64)
!227 = !DIDerivedType(tag: DW_TAG_typedef, name: "siginfo_t", file: !228, line: 124, baseType: !229)
!228 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/siginfo_t.h", directory: "", checksumkind: CSK_MD5, checksum: "023cf7b0ef843da262cf07900eda0ac5")
!229 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !228, line: 36, size: 1024, elements: !230)
!230 = !{!231, !232, !233, !234, !235}
!231 = !DIDerivedType(tag: DW_TAG_member, name: "si_signo", scope: !229, file: !228, line: 38, baseType: !9, size: 32)
!232 = !DIDerivedType(tag: DW_TAG_member, name: "si_errno", scope: !229, file: !228, line: 40, baseType: !9, size: 32, offset: 32)
!233 = !DIDerivedType(tag: DW_TAG_member, name: "si_code", scope: !229, file: !228, line: 42, baseType: !9, size: 32, offset: 64)
!234 = !DIDerivedType(tag: DW_TAG_member, name: "__pad0", scope: !229, file: !228, line: 48, baseType: !9, size: 32, offset: 96)
!235 = !DIDerivedType(tag: DW_TAG_member, name: "_sifields", scope: !229, file: !228, line: 123, baseType: !236, size: 896, offset: 128)
!236 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !229, file: !228, line: 51, size: 896, elements: !237)
!237 = !{!238, !242, !249, !261, !267, !276, !292, !297}
!238 = !DIDerivedType(tag: DW_TAG_member, name: "_pad", scope: !236, file: !228, line: 53, baseType: !239, size: 896)
!239 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 896, elements: !240)
!240 = !{!241}
!241 = !DISubrange(count: 28)
!242 = !DIDerivedType(tag: DW_TAG_member, name: "_kill", scope: !236, file: !228, line: 60, baseType: !243, size: 64)
!243 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 56, size: 64, elements: !244)
!244 = !{!245, !247}
!245 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !243, file: !228, line: 58, baseType: !246, size: 32)
!246 = !DIDerivedType(tag: DW_TAG_typedef, name: "__pid_t", file: !106, line: 154, baseType: !9)
!247 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !243, file: !228, line: 59, baseType: !248, size: 32, offset: 32)
!248 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uid_t", file: !106, line: 146, baseType: !176)
!249 = !DIDerivedType(tag: DW_TAG_member, name: "_timer", scope: !236, file: !228, line: 68, baseType: !250, size: 128)
!250 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 63, size: 128, elements: !251)
!251 = !{!252, !253, !254}
!252 = !DIDerivedType(tag: DW_TAG_member, name: "si_tid", scope: !250, file: !228, line: 65, baseType: !9, size: 32)
!253 = !DIDerivedType(tag: DW_TAG_member, name: "si_overrun", scope: !250, file: !228, line: 66, baseType: !9, size: 32, offset: 32)
!254 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !250, file: !228, line: 67, baseType: !255, size: 64, offset: 64)
!255 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigval_t", file: !256, line: 30, baseType: !257)
!256 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigval_t.h", directory: "", checksumkind: CSK_MD5, checksum: "bc7605d16e396c16f725f8da13f6eb20")
!257 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "sigval", file: !256, line: 24, size: 64, elements: !258)
!258 = !{!259, !260}
!259 = !DIDerivedType(tag: DW_TAG_member, name: "sival_int", scope: !257, file: !256, line: 26, baseType: !9, size: 32)
!260 = !DIDerivedType(tag: DW_TAG_member, name: "sival_ptr", scope: !257, file: !256, line: 27, baseType: !37, size: 64)
!261 = !DIDerivedType(tag: DW_TAG_member, name: "_rt", scope: !236, file: !228, line: 76, baseType: !262, size: 128)
!262 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 71, size: 128, elements: !263)
!263 = !{!264, !265, !266}
!264 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !262, file: !228, line: 73, baseType: !246, size: 32)
!265 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !262, file: !228, line: 74, baseType: !248, size: 32, offset: 32)
!266 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !262, file: !228, line: 75, baseType: !255, size: 64, offset: 64)
!267 = !DIDerivedType(tag: DW_TAG_member, name: "_sigchld", scope: !236, file: !228, line: 86, baseType: !268, size: 256)
!268 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 79, size: 256, elements: !269)
!269 = !{!270, !271, !272, !273, !275}
!270 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !268, file: !228, line: 81, baseType: !246, size: 32)
!271 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !268, file: !228, line: 82, baseType: !248, size: 32, offset: 32)
!272 = !DIDerivedType(tag: DW_TAG_member, name: "si_status", scope: !268, file: !228, line: 83, baseType: !9, size: 32, offset: 64)
!273 = !DIDerivedType(tag: DW_TAG_member, name: "si_utime", scope: !268, file: !228, line: 84, baseType: !274, size: 64, offset: 128)
!274 = !DIDerivedType(tag: DW_TAG_typedef, name: "__clock_t", file: !106, line: 156, baseType: !107)
!275 = !DIDerivedType(tag: DW_TAG_member, name: "si_stime", scope: !268, file: !228, line: 85, baseType: !274, size: 64, offset: 192)
!276 = !DIDerivedType(tag: DW_TAG_member, name: "_sigfault", scope: !236, file: !228, line: 105, baseType: !277, size: 256)
!277 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 89, size: 256, elements: !278)
!278 = !{!279, !280, !282}
!279 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr", scope: !277, file: !228, line: 91, baseType: !37, size: 64)
!280 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr_lsb", scope: !277, file: !228, line: 93, baseType: !281, size: 16, offset: 64)
!281 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!282 = !DIDerivedType(tag: DW_TAG_member, name: "_bounds", scope: !277, file: !228, line: 104, baseType: !283, size: 128, offset: 128)
!283 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !277, file: !228, line: 94, size: 128, elements: !284)
!284 = !{!285, !290}
!285 = !DIDerivedType(tag: DW_TAG_member, name: "_addr_bnd", scope: !283, file: !228, line: 101, baseType: !286, size: 128)
!286 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !283, file: !228, line: 97, size: 128, elements: !287)
!287 = !{!288, !289}
!288 = !DIDerivedType(tag: DW_TAG_member, name: "_lower", scope: !286, file: !228, line: 99, baseType: !37, size: 64)
!289 = !DIDerivedType(tag: DW_TAG_member, name: "_upper", scope: !286, file: !228, line: 100, baseType: !37, size: 64, offset: 64)
!290 = !DIDerivedType(tag: DW_TAG_member, name: "_pkey", scope: !283, file: !228, line: 103, baseType: !291, size: 32)
!291 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !106, line: 42, baseType: !176)
!292 = !DIDerivedType(tag: DW_TAG_member, name: "_sigpoll", scope: !236, file: !228, line: 112, baseType: !293, size: 128)
!293 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 108, size: 128, elements: !294)
!294 = !{!295, !296}
!295 = !DIDerivedType(tag: DW_TAG_member, name: "si_band", scope: !293, file: !228, line: 110, baseType: !107, size: 64)
!296 = !DIDerivedType(tag: DW_TAG_member, name: "si_fd", scope: !293, file: !228, line: 111, baseType: !9, size: 32, offset: 64)
!297 = !DIDerivedType(tag: DW_TAG_member, name: "_sigsys", scope: !236, file: !228, line: 121, baseType: !298, size: 128)
!298 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !236, file: !228, line: 116, size: 128, elements: !299)
!299 = !{!300, !301, !302}
!300 = !DIDerivedType(tag: DW_TAG_member, name: "_call_addr", scope: !298, file: !228, line: 118, baseType: !37, size: 64)
!301 = !DIDerivedType(tag: DW_TAG_member, name: "_syscall", scope: !298, file: !228, line: 119, baseType: !9, size: 32, offset: 64)
!302 = !DIDerivedType(tag: DW_TAG_member, name: "_arch", scope: !298, file: !228, line: 120, baseType: !176, size: 32, offset: 96)
!303 = !DIDerivedType(tag: DW_TAG_member, name: "sa_mask", scope: !213, file: !214, line: 46, baseType: !304, size: 1024, offset: 64)
!304 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !305, line: 8, baseType: !306)
!305 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!306 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !305, line: 5, size: 1024, elements: !307)
!307 = !{!308}
!308 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !306, file: !305, line: 7, baseType: !309, size: 1024)
!309 = !DICompositeType(tag: DW_TAG_array_type, baseType: !132, size: 1024, elements: !310)
!310 = !{!311}
!311 = !DISubrange(count: 16)
!312 = !DIDerivedType(tag: DW_TAG_member, name: "sa_flags", scope: !213, file: !214, line: 49, baseType: !9, size: 32, offset: 1088)
!313 = !DIDerivedType(tag: DW_TAG_member, name: "sa_restorer", scope: !213, file: !214, line: 52, baseType: !43, size: 64, offset: 1152)
!314 = !DILocation(line: 64, column: 22, scope: !205)
!315 = !DILocation(line: 65, column: 5, scope: !205)
!316 = !DILocation(line: 66, column: 5, scope: !205)
!317 = !DILocation(line: 67, column: 18, scope: !205)
!318 = !DILocation(line: 67, column: 5, scope: !205)
!319 = !DILocation(line: 68, column: 5, scope: !205)
!320 = !DILocation(line: 69, column: 5, scope: !205)
!321 = !DILocation(line: 70, column: 5, scope: !205)
!322 = !DILocation(line: 71, column: 1, scope: !205)
!323 = distinct !DISubprogram(name: "jumps", scope: !3, file: !3, line: 83, type: !44, scopeLine: 83, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!324 = !DILocalVariable(name: "buffer", scope: !323, file: !3, line: 84, type: !325)
!325 = !DIDerivedType(tag: DW_TAG_typedef, name: "jmp_buf", file: !326, line: 32, baseType: !327)
!326 = !DIFile(filename: "/usr/include/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "cd7862ae7ed31595227c999638ae74e7")
!327 = !DICompositeType(tag: DW_TAG_array_type, baseType: !328, size: 1600, elements: !114)
!328 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__jmp_buf_tag", file: !329, line: 26, size: 1600, elements: !330)
!329 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct___jmp_buf_tag.h", directory: "", checksumkind: CSK_MD5, checksum: "56a90a97e853c2bec1d9e290be5e92e4")
!330 = !{!331, !337, !338}
!331 = !DIDerivedType(tag: DW_TAG_member, name: "__jmpbuf", scope: !328, file: !329, line: 32, baseType: !332, size: 512)
!332 = !DIDerivedType(tag: DW_TAG_typedef, name: "__jmp_buf", file: !333, line: 31, baseType: !334)
!333 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "80e7796efafaf357b5e64731e4f6ac30")
!334 = !DICompositeType(tag: DW_TAG_array_type, baseType: !107, size: 512, elements: !335)
!335 = !{!336}
!336 = !DISubrange(count: 8)
!337 = !DIDerivedType(tag: DW_TAG_member, name: "__mask_was_saved", scope: !328, file: !329, line: 33, baseType: !9, size: 32, offset: 512)
!338 = !DIDerivedType(tag: DW_TAG_member, name: "__saved_mask", scope: !328, file: !329, line: 34, baseType: !304, size: 1024, offset: 576)
!339 = !DILocation(line: 84, column: 13, scope: !323)
!340 = !DILocalVariable(name: "state", scope: !323, file: !3, line: 85, type: !341)
!341 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !30)
!342 = !DILocation(line: 85, column: 19, scope: !323)
!343 = !DILocation(line: 86, column: 9, scope: !344)
!344 = distinct !DILexicalBlock(scope: !323, file: !3, line: 86, column: 9)
!345 = !DILocation(line: 86, column: 9, scope: !323)
!346 = !DILocalVariable(name: "seen", scope: !347, file: !3, line: 87, type: !30)
!347 = distinct !DILexicalBlock(scope: !344, file: !3, line: 86, column: 25)
!348 = !DILocation(line: 87, column: 14, scope: !347)
!349 = !DILocation(line: 87, column: 21, scope: !347)
!350 = !DILocation(line: 88, column: 9, scope: !347)
!351 = !DILocation(line: 90, column: 11, scope: !323)
!352 = !DILocation(line: 91, column: 13, scope: !323)
!353 = !DILocation(line: 91, column: 5, scope: !323)
!354 = distinct !DISubprogram(name: "notified", scope: !3, file: !3, line: 80, type: !355, scopeLine: 80, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!355 = !DISubroutineType(types: !356)
!356 = !{null, !37}
!357 = !DILocalVariable(name: "data", arg: 1, scope: !354, file: !3, line: 80, type: !37)
!358 = !DILocation(line: 80, column: 28, scope: !354)
!359 = !DILocation(line: 81, column: 1, scope: !354)
!360 = distinct !DISubprogram(name: "open_disk", scope: !3, file: !3, line: 14, type: !28, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!361 = !DILocalVariable(name: "handle", arg: 1, scope: !360, file: !3, line: 14, type: !30)
!362 = !DILocation(line: 14, column: 28, scope: !360)
!363 = !DILocation(line: 14, column: 37, scope: !360)
!364 = distinct !DISubprogram(name: "close_disk", scope: !3, file: !3, line: 15, type: !28, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!365 = !DILocalVariable(name: "handle", arg: 1, scope: !364, file: !3, line: 15, type: !30)
!366 = !DILocation(line: 15, column: 29, scope: !364)
!367 = !DILocation(line: 15, column: 38, scope: !364)
!368 = distinct !DISubprogram(name: "open_tape", scope: !3, file: !3, line: 16, type: !28, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!369 = !DILocalVariable(name: "handle", arg: 1, scope: !368, file: !3, line: 16, type: !30)
!370 = !DILocation(line: 16, column: 28, scope: !368)
!371 = !DILocation(line: 16, column: 37, scope: !368)
!372 = distinct !DISubprogram(name: "close_tape", scope: !3, file: !3, line: 17, type: !28, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!373 = !DILocalVariable(name: "handle", arg: 1, scope: !372, file: !3, line: 17, type: !30)
!374 = !DILocation(line: 17, column: 29, scope: !372)
!375 = !DILocation(line: 17, column: 38, scope: !372)
!376 = distinct !DISubprogram(name: "scale", scope: !3, file: !3, line: 18, type: !6, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!377 = !DILocalVariable(name: "factor", arg: 1, scope: !376, file: !3, line: 18, type: !8)
!378 = !DILocation(line: 18, column: 28, scope: !376)
!379 = !DILocalVariable(name: "times", arg: 2, scope: !376, file: !3, line: 18, type: !9)
!380 = !DILocation(line: 18, column: 40, scope: !376)
!381 = !DILocation(line: 18, column: 56, scope: !376)
!382 = !DILocation(line: 18, column: 65, scope: !376)
!383 = !DILocation(line: 18, column: 63, scope: !376)
!384 = !DILocation(line: 18, column: 49, scope: !376)
!385 = distinct !DISubprogram(name: "count_long", scope: !3, file: !3, line: 22, type: !386, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!386 = !DISubroutineType(types: !387)
!387 = !{!9, !107}
!388 = !DILocalVariable(name: "count", arg: 1, scope: !385, file: !3, line: 22, type: !107)
!389 = !DILocation(line: 22, column: 28, scope: !385)
!390 = !DILocation(line: 22, column: 37, scope: !385)
!391 = distinct !DISubprogram(name: "on_action", scope: !3, file: !3, line: 58, type: !41, scopeLine: 58, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!392 = !DILocalVariable(name: "number", arg: 1, scope: !391, file: !3, line: 58, type: !9)
!393 = !DILocation(line: 58, column: 27, scope: !391)
!394 = !DILocation(line: 58, column: 36, scope: !391)
!395 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 48, type: !396, scopeLine: 49, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!396 = !DISubroutineType(types: !397)
!397 = !{!9, !398, !398}
!398 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !399, size: 64)
!399 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!400 = !DILocalVariable(name: "left", arg: 1, scope: !395, file: !3, line: 48, type: !398)
!401 = !DILocation(line: 48, column: 32, scope: !395)
!402 = !DILocalVariable(name: "right", arg: 2, scope: !395, file: !3, line: 49, type: !398)
!403 = !DILocation(line: 49, column: 32, scope: !395)
!404 = !DILocation(line: 50, column: 12, scope: !395)
!405 = !DILocation(line: 50, column: 20, scope: !395)
!406 = !DILocation(line: 50, column: 17, scope: !395)
!407 = !DILocation(line: 50, column: 5, scope: !395)
!408 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 53, type: !409, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!409 = !DISubroutineType(types: !410)
!410 = !{!37, !37}
!411 = !DILocalVariable(name: "task", arg: 1, scope: !408, file: !3, line: 53, type: !37)
!412 = !DILocation(line: 53, column: 25, scope: !408)
!413 = !DILocation(line: 54, column: 5, scope: !408)
!414 = distinct !DISubprogram(name: "on_signal", scope: !3, file: !3, line: 57, type: !41, scopeLine: 57, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!415 = !DILocalVariable(name: "number", arg: 1, scope: !414, file: !3, line: 57, type: !9)
!416 = !DILocation(line: 57, column: 27, scope: !414)
!417 = !DILocation(line: 57, column: 36, scope: !414)
!418 = distinct !DISubprogram(name: "on_end", scope: !3, file: !3, line: 59, type: !44, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !55)
!419 = !DILocation(line: 59, column: 27, scope: !418)
