; ModuleID = 'allocators.c'
source_filename = "allocators.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.slot = type { %struct.slot* }
%struct.vector = type { i8*, i64, i64 }
%struct.command = type { [128 x i8], i32*, i32* }
%struct.tracked = type { %struct.tracked*, i64 }
%struct.pair = type { i32*, i32* }
%struct.stream = type { i8* }
%struct.job = type { %struct.slot, i32* }

@hook = internal global i8* (i64)* @sized, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !24
@b = dso_local global i32 0, align 4, !dbg !26
@c = dso_local global i32 0, align 4, !dbg !28
@arena = internal global [4096 x i8] zeroinitializer, align 16, !dbg !30
@queues = internal global [4 x %struct.slot*] zeroinitializer, align 16, !dbg !36
@__const.from_a_vector.commands = private unnamed_addr constant %struct.vector { i8* null, i64 144, i64 0 }, align 8
@__const.from_a_vector.pointers = private unnamed_addr constant %struct.vector { i8* null, i64 8, i64 0 }, align 8
@__const.from_a_vector.given = private unnamed_addr constant %struct.command { [128 x i8] zeroinitializer, i32* @a, i32* @b }, align 8
@all = internal global %struct.tracked* null, align 8, !dbg !41
@spare = internal global %struct.slot* null, align 8, !dbg !51
@classes = internal global [8 x i8*] zeroinitializer, align 16, !dbg !53
@used = internal global i64 0, align 8, !dbg !58

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @behind_a_header() #0 !dbg !71 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  %4 = alloca %struct.pair, align 8
  %5 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !75, metadata !DIExpression()), !dbg !76
  %6 = load i8* (i64)*, i8* (i64)** @hook, align 8, !dbg !76
  %7 = call i8* %6(i64 noundef 16), !dbg !76
  %8 = bitcast i8* %7 to %struct.pair*, !dbg !76
  store %struct.pair* %8, %struct.pair** %1, align 8, !dbg !76
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !77, metadata !DIExpression()), !dbg !76
  %9 = load i8* (i64)*, i8* (i64)** @hook, align 8, !dbg !76
  %10 = call i8* %9(i64 noundef 16), !dbg !76
  %11 = bitcast i8* %10 to %struct.pair*, !dbg !76
  store %struct.pair* %11, %struct.pair** %2, align 8, !dbg !76
  %12 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !76
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 0, !dbg !76
  store i32* @a, i32** %13, align 8, !dbg !76
  %14 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !76
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 1, !dbg !76
  store i32* @b, i32** %15, align 8, !dbg !76
  %16 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !76
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 1, !dbg !76
  store i32* @c, i32** %17, align 8, !dbg !76
  %18 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !76
  %19 = getelementptr inbounds %struct.pair, %struct.pair* %18, i32 0, i32 0, !dbg !76
  store i32* @c, i32** %19, align 8, !dbg !76
  call void @llvm.dbg.declare(metadata i32** %3, metadata !78, metadata !DIExpression()), !dbg !79
  %20 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !80
  %21 = getelementptr inbounds %struct.pair, %struct.pair* %20, i32 0, i32 0, !dbg !81
  %22 = load i32*, i32** %21, align 8, !dbg !81
  store i32* %22, i32** %3, align 8, !dbg !79
  call void @llvm.dbg.declare(metadata %struct.pair* %4, metadata !82, metadata !DIExpression()), !dbg !83
  %23 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !84
  %24 = bitcast %struct.pair* %4 to i8*, !dbg !85
  %25 = bitcast %struct.pair* %23 to i8*, !dbg !85
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %24, i8* align 8 %25, i64 16, i1 false), !dbg !85
  call void @llvm.dbg.declare(metadata i32** %5, metadata !86, metadata !DIExpression()), !dbg !87
  %26 = getelementptr inbounds %struct.pair, %struct.pair* %4, i32 0, i32 1, !dbg !88
  %27 = load i32*, i32** %26, align 8, !dbg !88
  store i32* %27, i32** %5, align 8, !dbg !87
  ret void, !dbg !89
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @behind_a_link() #0 !dbg !90 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !91, metadata !DIExpression()), !dbg !92
  %4 = call i8* @listed(i64 noundef 16), !dbg !92
  %5 = bitcast i8* %4 to %struct.pair*, !dbg !92
  store %struct.pair* %5, %struct.pair** %1, align 8, !dbg !92
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !93, metadata !DIExpression()), !dbg !92
  %6 = call i8* @listed(i64 noundef 16), !dbg !92
  %7 = bitcast i8* %6 to %struct.pair*, !dbg !92
  store %struct.pair* %7, %struct.pair** %2, align 8, !dbg !92
  %8 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !92
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %8, i32 0, i32 0, !dbg !92
  store i32* @a, i32** %9, align 8, !dbg !92
  %10 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !92
  %11 = getelementptr inbounds %struct.pair, %struct.pair* %10, i32 0, i32 1, !dbg !92
  store i32* @b, i32** %11, align 8, !dbg !92
  %12 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !92
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 1, !dbg !92
  store i32* @c, i32** %13, align 8, !dbg !92
  %14 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !92
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 0, !dbg !92
  store i32* @c, i32** %15, align 8, !dbg !92
  call void @llvm.dbg.declare(metadata i32** %3, metadata !94, metadata !DIExpression()), !dbg !95
  %16 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !96
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 1, !dbg !97
  %18 = load i32*, i32** %17, align 8, !dbg !97
  store i32* %18, i32** %3, align 8, !dbg !95
  ret void, !dbg !98
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @listed(i64 noundef %0) #0 !dbg !99 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.tracked*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !100, metadata !DIExpression()), !dbg !101
  call void @llvm.dbg.declare(metadata %struct.tracked** %3, metadata !102, metadata !DIExpression()), !dbg !103
  %4 = load i64, i64* %2, align 8, !dbg !104
  %5 = add i64 16, %4, !dbg !105
  %6 = call noalias i8* @malloc(i64 noundef %5) #4, !dbg !106
  %7 = bitcast i8* %6 to %struct.tracked*, !dbg !106
  store %struct.tracked* %7, %struct.tracked** %3, align 8, !dbg !103
  %8 = load %struct.tracked*, %struct.tracked** @all, align 8, !dbg !107
  %9 = load %struct.tracked*, %struct.tracked** %3, align 8, !dbg !108
  %10 = getelementptr inbounds %struct.tracked, %struct.tracked* %9, i32 0, i32 0, !dbg !109
  store %struct.tracked* %8, %struct.tracked** %10, align 8, !dbg !110
  %11 = load %struct.tracked*, %struct.tracked** %3, align 8, !dbg !111
  store %struct.tracked* %11, %struct.tracked** @all, align 8, !dbg !112
  %12 = load %struct.tracked*, %struct.tracked** %3, align 8, !dbg !113
  %13 = getelementptr inbounds %struct.tracked, %struct.tracked* %12, i64 1, !dbg !114
  %14 = bitcast %struct.tracked* %13 to i8*, !dbg !113
  ret i8* %14, !dbg !115
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @through_a_parameter() #0 !dbg !116 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !117, metadata !DIExpression()), !dbg !118
  %4 = call i8* @obtained(i64 noundef 16), !dbg !118
  %5 = bitcast i8* %4 to %struct.pair*, !dbg !118
  store %struct.pair* %5, %struct.pair** %1, align 8, !dbg !118
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !119, metadata !DIExpression()), !dbg !118
  %6 = call i8* @obtained(i64 noundef 16), !dbg !118
  %7 = bitcast i8* %6 to %struct.pair*, !dbg !118
  store %struct.pair* %7, %struct.pair** %2, align 8, !dbg !118
  %8 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !118
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %8, i32 0, i32 0, !dbg !118
  store i32* @a, i32** %9, align 8, !dbg !118
  %10 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !118
  %11 = getelementptr inbounds %struct.pair, %struct.pair* %10, i32 0, i32 1, !dbg !118
  store i32* @b, i32** %11, align 8, !dbg !118
  %12 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !118
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 1, !dbg !118
  store i32* @c, i32** %13, align 8, !dbg !118
  %14 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !118
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 0, !dbg !118
  store i32* @c, i32** %15, align 8, !dbg !118
  call void @llvm.dbg.declare(metadata i32** %3, metadata !120, metadata !DIExpression()), !dbg !121
  %16 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !122
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 0, !dbg !123
  %18 = load i32*, i32** %17, align 8, !dbg !123
  store i32* %18, i32** %3, align 8, !dbg !121
  ret void, !dbg !124
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @obtained(i64 noundef %0) #0 !dbg !125 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !126, metadata !DIExpression()), !dbg !127
  call void @llvm.dbg.declare(metadata i8** %3, metadata !128, metadata !DIExpression()), !dbg !129
  %4 = load i64, i64* %2, align 8, !dbg !130
  %5 = call i32 @obtain(i64 noundef %4, i8** noundef %3), !dbg !131
  %6 = icmp ne i32 %5, 0, !dbg !131
  br i1 %6, label %7, label %9, !dbg !131

7:                                                ; preds = %1
  %8 = load i8*, i8** %3, align 8, !dbg !132
  br label %10, !dbg !131

9:                                                ; preds = %1
  br label %10, !dbg !131

10:                                               ; preds = %9, %7
  %11 = phi i8* [ %8, %7 ], [ null, %9 ], !dbg !131
  ret i8* %11, !dbg !133
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_a_free_list() #0 !dbg !134 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !135, metadata !DIExpression()), !dbg !136
  %4 = call i8* @reused(i64 noundef 16), !dbg !136
  %5 = bitcast i8* %4 to %struct.pair*, !dbg !136
  store %struct.pair* %5, %struct.pair** %1, align 8, !dbg !136
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !137, metadata !DIExpression()), !dbg !136
  %6 = call i8* @reused(i64 noundef 16), !dbg !136
  %7 = bitcast i8* %6 to %struct.pair*, !dbg !136
  store %struct.pair* %7, %struct.pair** %2, align 8, !dbg !136
  %8 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !136
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %8, i32 0, i32 0, !dbg !136
  store i32* @a, i32** %9, align 8, !dbg !136
  %10 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !136
  %11 = getelementptr inbounds %struct.pair, %struct.pair* %10, i32 0, i32 1, !dbg !136
  store i32* @b, i32** %11, align 8, !dbg !136
  %12 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !136
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 1, !dbg !136
  store i32* @c, i32** %13, align 8, !dbg !136
  %14 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !136
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 0, !dbg !136
  store i32* @c, i32** %15, align 8, !dbg !136
  call void @llvm.dbg.declare(metadata i32** %3, metadata !138, metadata !DIExpression()), !dbg !139
  %16 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !140
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 0, !dbg !141
  %18 = load i32*, i32** %17, align 8, !dbg !141
  store i32* %18, i32** %3, align 8, !dbg !139
  %19 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !142
  %20 = bitcast %struct.pair* %19 to i8*, !dbg !142
  call void @give_back(i8* noundef %20), !dbg !143
  %21 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !144
  %22 = bitcast %struct.pair* %21 to i8*, !dbg !144
  call void @give_back(i8* noundef %22), !dbg !145
  ret void, !dbg !146
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @reused(i64 noundef %0) #0 !dbg !147 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.slot*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !148, metadata !DIExpression()), !dbg !149
  call void @llvm.dbg.declare(metadata %struct.slot** %4, metadata !150, metadata !DIExpression()), !dbg !151
  %5 = load %struct.slot*, %struct.slot** @spare, align 8, !dbg !152
  store %struct.slot* %5, %struct.slot** %4, align 8, !dbg !151
  %6 = load %struct.slot*, %struct.slot** %4, align 8, !dbg !153
  %7 = icmp ne %struct.slot* %6, null, !dbg !153
  br i1 %7, label %8, label %11, !dbg !155

8:                                                ; preds = %1
  %9 = load i64, i64* %3, align 8, !dbg !156
  %10 = icmp ugt i64 %9, 64, !dbg !157
  br i1 %10, label %11, label %20, !dbg !158

11:                                               ; preds = %8, %1
  %12 = load i64, i64* %3, align 8, !dbg !159
  %13 = icmp ult i64 %12, 64, !dbg !160
  br i1 %13, label %14, label %15, !dbg !159

14:                                               ; preds = %11
  br label %17, !dbg !159

15:                                               ; preds = %11
  %16 = load i64, i64* %3, align 8, !dbg !161
  br label %17, !dbg !159

17:                                               ; preds = %15, %14
  %18 = phi i64 [ 64, %14 ], [ %16, %15 ], !dbg !159
  %19 = call noalias i8* @malloc(i64 noundef %18) #4, !dbg !162
  store i8* %19, i8** %2, align 8, !dbg !163
  br label %26, !dbg !163

20:                                               ; preds = %8
  %21 = load %struct.slot*, %struct.slot** %4, align 8, !dbg !164
  %22 = getelementptr inbounds %struct.slot, %struct.slot* %21, i32 0, i32 0, !dbg !165
  %23 = load %struct.slot*, %struct.slot** %22, align 8, !dbg !165
  store %struct.slot* %23, %struct.slot** @spare, align 8, !dbg !166
  %24 = load %struct.slot*, %struct.slot** %4, align 8, !dbg !167
  %25 = bitcast %struct.slot* %24 to i8*, !dbg !167
  store i8* %25, i8** %2, align 8, !dbg !168
  br label %26, !dbg !168

26:                                               ; preds = %20, %17
  %27 = load i8*, i8** %2, align 8, !dbg !169
  ret i8* %27, !dbg !169
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @give_back(i8* noundef %0) #0 !dbg !170 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !173, metadata !DIExpression()), !dbg !174
  %3 = load %struct.slot*, %struct.slot** @spare, align 8, !dbg !175
  %4 = load i8*, i8** %2, align 8, !dbg !176
  %5 = bitcast i8* %4 to %struct.slot*, !dbg !177
  %6 = getelementptr inbounds %struct.slot, %struct.slot* %5, i32 0, i32 0, !dbg !178
  store %struct.slot* %3, %struct.slot** %6, align 8, !dbg !179
  %7 = load i8*, i8** %2, align 8, !dbg !180
  %8 = bitcast i8* %7 to %struct.slot*, !dbg !180
  store %struct.slot* %8, %struct.slot** @spare, align 8, !dbg !181
  ret void, !dbg !182
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_a_pool() #0 !dbg !183 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !184, metadata !DIExpression()), !dbg !185
  %4 = call i8* @pooled(i64 noundef 16), !dbg !185
  %5 = bitcast i8* %4 to %struct.pair*, !dbg !185
  store %struct.pair* %5, %struct.pair** %1, align 8, !dbg !185
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !186, metadata !DIExpression()), !dbg !185
  %6 = call i8* @pooled(i64 noundef 16), !dbg !185
  %7 = bitcast i8* %6 to %struct.pair*, !dbg !185
  store %struct.pair* %7, %struct.pair** %2, align 8, !dbg !185
  %8 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !185
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %8, i32 0, i32 0, !dbg !185
  store i32* @a, i32** %9, align 8, !dbg !185
  %10 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !185
  %11 = getelementptr inbounds %struct.pair, %struct.pair* %10, i32 0, i32 1, !dbg !185
  store i32* @b, i32** %11, align 8, !dbg !185
  %12 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !185
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 1, !dbg !185
  store i32* @c, i32** %13, align 8, !dbg !185
  %14 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !185
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 0, !dbg !185
  store i32* @c, i32** %15, align 8, !dbg !185
  call void @llvm.dbg.declare(metadata i32** %3, metadata !187, metadata !DIExpression()), !dbg !188
  %16 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !189
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 0, !dbg !190
  %18 = load i32*, i32** %17, align 8, !dbg !190
  store i32* %18, i32** %3, align 8, !dbg !188
  ret void, !dbg !191
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @pooled(i64 noundef %0) #0 !dbg !192 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !193, metadata !DIExpression()), !dbg !194
  %4 = load i64, i64* %2, align 8, !dbg !195
  %5 = udiv i64 %4, 8, !dbg !197
  %6 = getelementptr inbounds [8 x i8*], [8 x i8*]* @classes, i64 0, i64 %5, !dbg !198
  %7 = load i8*, i8** %6, align 8, !dbg !198
  %8 = icmp ne i8* %7, null, !dbg !198
  br i1 %8, label %11, label %9, !dbg !199

9:                                                ; preds = %1
  %10 = load i64, i64* %2, align 8, !dbg !200
  call void @refill(i64 noundef %10), !dbg !201
  br label %11, !dbg !201

11:                                               ; preds = %9, %1
  call void @llvm.dbg.declare(metadata i8** %3, metadata !202, metadata !DIExpression()), !dbg !203
  %12 = load i64, i64* %2, align 8, !dbg !204
  %13 = udiv i64 %12, 8, !dbg !205
  %14 = getelementptr inbounds [8 x i8*], [8 x i8*]* @classes, i64 0, i64 %13, !dbg !206
  %15 = load i8*, i8** %14, align 8, !dbg !206
  store i8* %15, i8** %3, align 8, !dbg !203
  %16 = load i8*, i8** %3, align 8, !dbg !207
  %17 = bitcast i8* %16 to i8**, !dbg !208
  %18 = load i8*, i8** %17, align 8, !dbg !209
  %19 = load i64, i64* %2, align 8, !dbg !210
  %20 = udiv i64 %19, 8, !dbg !211
  %21 = getelementptr inbounds [8 x i8*], [8 x i8*]* @classes, i64 0, i64 %20, !dbg !212
  store i8* %18, i8** %21, align 8, !dbg !213
  %22 = load i8*, i8** %3, align 8, !dbg !214
  ret i8* %22, !dbg !215
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_an_arena() #0 !dbg !216 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  %4 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !217, metadata !DIExpression()), !dbg !218
  %5 = call i8* @bumped(i64 noundef 16), !dbg !218
  %6 = bitcast i8* %5 to %struct.pair*, !dbg !218
  store %struct.pair* %6, %struct.pair** %1, align 8, !dbg !218
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !219, metadata !DIExpression()), !dbg !218
  %7 = call i8* @bumped(i64 noundef 16), !dbg !218
  %8 = bitcast i8* %7 to %struct.pair*, !dbg !218
  store %struct.pair* %8, %struct.pair** %2, align 8, !dbg !218
  %9 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !218
  %10 = getelementptr inbounds %struct.pair, %struct.pair* %9, i32 0, i32 0, !dbg !218
  store i32* @a, i32** %10, align 8, !dbg !218
  %11 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !218
  %12 = getelementptr inbounds %struct.pair, %struct.pair* %11, i32 0, i32 1, !dbg !218
  store i32* @b, i32** %12, align 8, !dbg !218
  %13 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !218
  %14 = getelementptr inbounds %struct.pair, %struct.pair* %13, i32 0, i32 1, !dbg !218
  store i32* @c, i32** %14, align 8, !dbg !218
  %15 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !218
  %16 = getelementptr inbounds %struct.pair, %struct.pair* %15, i32 0, i32 0, !dbg !218
  store i32* @c, i32** %16, align 8, !dbg !218
  call void @llvm.dbg.declare(metadata i32** %3, metadata !220, metadata !DIExpression()), !dbg !221
  %17 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !222
  %18 = getelementptr inbounds %struct.pair, %struct.pair* %17, i32 0, i32 1, !dbg !223
  %19 = load i32*, i32** %18, align 8, !dbg !223
  store i32* %19, i32** %3, align 8, !dbg !221
  call void @llvm.dbg.declare(metadata i32** %4, metadata !224, metadata !DIExpression()), !dbg !225
  %20 = load i32*, i32** getelementptr inbounds (%struct.pair, %struct.pair* bitcast ([4096 x i8]* @arena to %struct.pair*), i32 0, i32 1), align 8, !dbg !226
  store i32* %20, i32** %4, align 8, !dbg !225
  ret void, !dbg !227
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @bumped(i64 noundef %0) #0 !dbg !228 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !229, metadata !DIExpression()), !dbg !230
  call void @llvm.dbg.declare(metadata i8** %3, metadata !231, metadata !DIExpression()), !dbg !232
  %4 = load i64, i64* @used, align 8, !dbg !233
  %5 = getelementptr inbounds i8, i8* getelementptr inbounds ([4096 x i8], [4096 x i8]* @arena, i64 0, i64 0), i64 %4, !dbg !234
  store i8* %5, i8** %3, align 8, !dbg !232
  %6 = load i64, i64* %2, align 8, !dbg !235
  %7 = load i64, i64* @used, align 8, !dbg !236
  %8 = add i64 %7, %6, !dbg !236
  store i64 %8, i64* @used, align 8, !dbg !236
  %9 = load i8*, i8** %3, align 8, !dbg !237
  ret i8* %9, !dbg !238
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_a_stream(i64 noundef %0) #0 !dbg !239 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  %4 = alloca %struct.stream, align 8
  %5 = alloca %struct.stream, align 8
  %6 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !242, metadata !DIExpression()), !dbg !243
  call void @llvm.dbg.declare(metadata i8** %3, metadata !244, metadata !DIExpression()), !dbg !246
  %7 = load i64, i64* %2, align 8, !dbg !247
  %8 = call noalias i8* @malloc(i64 noundef %7) #4, !dbg !248
  store i8* %8, i8** %3, align 8, !dbg !246
  call void @llvm.dbg.declare(metadata %struct.stream* %4, metadata !249, metadata !DIExpression()), !dbg !253
  %9 = getelementptr inbounds %struct.stream, %struct.stream* %4, i32 0, i32 0, !dbg !254
  %10 = load i8*, i8** %3, align 8, !dbg !255
  store i8* %10, i8** %9, align 8, !dbg !254
  call void @llvm.dbg.declare(metadata %struct.stream* %5, metadata !256, metadata !DIExpression()), !dbg !257
  %11 = getelementptr inbounds %struct.stream, %struct.stream* %5, i32 0, i32 0, !dbg !258
  %12 = load i8*, i8** %3, align 8, !dbg !259
  store i8* %12, i8** %11, align 8, !dbg !258
  %13 = call i8* @take(%struct.stream* noundef %4, i64 noundef 16), !dbg !260
  %14 = bitcast i8* %13 to %struct.pair*, !dbg !261
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %14, i32 0, i32 1, !dbg !262
  store i32* @a, i32** %15, align 8, !dbg !263
  call void @llvm.dbg.declare(metadata i32** %6, metadata !264, metadata !DIExpression()), !dbg !265
  %16 = call i8* @take(%struct.stream* noundef %5, i64 noundef 16), !dbg !266
  %17 = bitcast i8* %16 to %struct.pair*, !dbg !267
  %18 = getelementptr inbounds %struct.pair, %struct.pair* %17, i32 0, i32 1, !dbg !268
  %19 = load i32*, i32** %18, align 8, !dbg !268
  store i32* %19, i32** %6, align 8, !dbg !265
  ret void, !dbg !269
}

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @take(%struct.stream* noundef %0, i64 noundef %1) #0 !dbg !270 {
  %3 = alloca %struct.stream*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i8*, align 8
  store %struct.stream* %0, %struct.stream** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.stream** %3, metadata !274, metadata !DIExpression()), !dbg !275
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !276, metadata !DIExpression()), !dbg !277
  call void @llvm.dbg.declare(metadata i8** %5, metadata !278, metadata !DIExpression()), !dbg !279
  %6 = load %struct.stream*, %struct.stream** %3, align 8, !dbg !280
  %7 = getelementptr inbounds %struct.stream, %struct.stream* %6, i32 0, i32 0, !dbg !281
  %8 = load i8*, i8** %7, align 8, !dbg !281
  store i8* %8, i8** %5, align 8, !dbg !279
  %9 = load i64, i64* %4, align 8, !dbg !282
  %10 = load %struct.stream*, %struct.stream** %3, align 8, !dbg !283
  %11 = getelementptr inbounds %struct.stream, %struct.stream* %10, i32 0, i32 0, !dbg !284
  %12 = load i8*, i8** %11, align 8, !dbg !285
  %13 = getelementptr inbounds i8, i8* %12, i64 %9, !dbg !285
  store i8* %13, i8** %11, align 8, !dbg !285
  %14 = load i8*, i8** %5, align 8, !dbg !286
  ret i8* %14, !dbg !287
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_a_queue(i32 noundef %0) #0 !dbg !288 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.job*, align 8
  %4 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !291, metadata !DIExpression()), !dbg !292
  call void @llvm.dbg.declare(metadata %struct.job** %3, metadata !293, metadata !DIExpression()), !dbg !294
  %5 = call noalias i8* @malloc(i64 noundef 16) #4, !dbg !295
  %6 = bitcast i8* %5 to %struct.job*, !dbg !295
  store %struct.job* %6, %struct.job** %3, align 8, !dbg !294
  %7 = load %struct.job*, %struct.job** %3, align 8, !dbg !296
  %8 = getelementptr inbounds %struct.job, %struct.job* %7, i32 0, i32 1, !dbg !297
  store i32* @a, i32** %8, align 8, !dbg !298
  %9 = load %struct.job*, %struct.job** %3, align 8, !dbg !299
  %10 = getelementptr inbounds %struct.job, %struct.job* %9, i32 0, i32 0, !dbg !300
  %11 = load i32, i32* %2, align 4, !dbg !301
  %12 = sext i32 %11 to i64, !dbg !302
  %13 = getelementptr inbounds [4 x %struct.slot*], [4 x %struct.slot*]* @queues, i64 0, i64 %12, !dbg !302
  store %struct.slot* %10, %struct.slot** %13, align 8, !dbg !303
  call void @llvm.dbg.declare(metadata i32** %4, metadata !304, metadata !DIExpression()), !dbg !305
  %14 = load i32, i32* %2, align 4, !dbg !306
  %15 = call %struct.slot* @next_job(i32 noundef %14), !dbg !307
  %16 = bitcast %struct.slot* %15 to %struct.job*, !dbg !308
  %17 = getelementptr inbounds %struct.job, %struct.job* %16, i32 0, i32 1, !dbg !308
  %18 = load i32*, i32** %17, align 8, !dbg !308
  store i32* %18, i32** %4, align 8, !dbg !305
  ret void, !dbg !309
}

; Function Attrs: noinline nounwind optnone uwtable
define internal %struct.slot* @next_job(i32 noundef %0) #0 !dbg !310 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.slot*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !313, metadata !DIExpression()), !dbg !314
  call void @llvm.dbg.declare(metadata %struct.slot** %3, metadata !315, metadata !DIExpression()), !dbg !316
  %4 = load i32, i32* %2, align 4, !dbg !317
  %5 = sext i32 %4 to i64, !dbg !318
  %6 = getelementptr inbounds [4 x %struct.slot*], [4 x %struct.slot*]* @queues, i64 0, i64 %5, !dbg !318
  %7 = load %struct.slot*, %struct.slot** %6, align 8, !dbg !318
  store %struct.slot* %7, %struct.slot** %3, align 8, !dbg !316
  %8 = load %struct.slot*, %struct.slot** %3, align 8, !dbg !319
  %9 = getelementptr inbounds %struct.slot, %struct.slot* %8, i32 0, i32 0, !dbg !320
  %10 = load %struct.slot*, %struct.slot** %9, align 8, !dbg !320
  %11 = load i32, i32* %2, align 4, !dbg !321
  %12 = sext i32 %11 to i64, !dbg !322
  %13 = getelementptr inbounds [4 x %struct.slot*], [4 x %struct.slot*]* @queues, i64 0, i64 %12, !dbg !322
  store %struct.slot* %10, %struct.slot** %13, align 8, !dbg !323
  %14 = load %struct.slot*, %struct.slot** %3, align 8, !dbg !324
  ret %struct.slot* %14, !dbg !325
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @from_a_vector() #0 !dbg !326 {
  %1 = alloca %struct.vector, align 8
  %2 = alloca %struct.vector, align 8
  %3 = alloca %struct.command, align 8
  %4 = alloca %struct.command, align 8
  %5 = alloca i32*, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  %8 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.vector* %1, metadata !327, metadata !DIExpression()), !dbg !333
  %9 = bitcast %struct.vector* %1 to i8*, !dbg !333
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %9, i8* align 8 bitcast (%struct.vector* @__const.from_a_vector.commands to i8*), i64 24, i1 false), !dbg !333
  call void @llvm.dbg.declare(metadata %struct.vector* %2, metadata !334, metadata !DIExpression()), !dbg !335
  %10 = bitcast %struct.vector* %2 to i8*, !dbg !335
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %10, i8* align 8 bitcast (%struct.vector* @__const.from_a_vector.pointers to i8*), i64 24, i1 false), !dbg !335
  call void @llvm.dbg.declare(metadata %struct.command* %3, metadata !336, metadata !DIExpression()), !dbg !345
  %11 = bitcast %struct.command* %3 to i8*, !dbg !345
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %11, i8* align 8 getelementptr inbounds (%struct.command, %struct.command* @__const.from_a_vector.given, i32 0, i32 0, i32 0), i64 144, i1 false), !dbg !345
  call void @llvm.dbg.declare(metadata %struct.command* %4, metadata !346, metadata !DIExpression()), !dbg !347
  %12 = bitcast %struct.command* %3 to i8*, !dbg !348
  call void @push(%struct.vector* noundef %1, i8* noundef %12), !dbg !349
  %13 = bitcast %struct.command* %4 to i8*, !dbg !350
  call void @get(%struct.vector* noundef %1, i64 noundef 0, i8* noundef %13), !dbg !351
  call void @llvm.dbg.declare(metadata i32** %5, metadata !352, metadata !DIExpression()), !dbg !353
  %14 = getelementptr inbounds %struct.command, %struct.command* %4, i32 0, i32 2, !dbg !354
  %15 = load i32*, i32** %14, align 8, !dbg !354
  store i32* %15, i32** %5, align 8, !dbg !353
  call void @llvm.dbg.declare(metadata i32** %6, metadata !355, metadata !DIExpression()), !dbg !356
  store i32* @c, i32** %6, align 8, !dbg !356
  call void @llvm.dbg.declare(metadata i32** %7, metadata !357, metadata !DIExpression()), !dbg !358
  %16 = bitcast i32** %6 to i8*, !dbg !359
  call void @push(%struct.vector* noundef %2, i8* noundef %16), !dbg !360
  %17 = bitcast i32** %7 to i8*, !dbg !361
  call void @get(%struct.vector* noundef %2, i64 noundef 0, i8* noundef %17), !dbg !362
  call void @llvm.dbg.declare(metadata i32** %8, metadata !363, metadata !DIExpression()), !dbg !364
  %18 = load i32*, i32** %7, align 8, !dbg !365
  store i32* %18, i32** %8, align 8, !dbg !364
  ret void, !dbg !366
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @push(%struct.vector* noundef %0, i8* noundef %1) #0 !dbg !367 {
  %3 = alloca %struct.vector*, align 8
  %4 = alloca i8*, align 8
  store %struct.vector* %0, %struct.vector** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.vector** %3, metadata !373, metadata !DIExpression()), !dbg !374
  store i8* %1, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !375, metadata !DIExpression()), !dbg !376
  %5 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !377
  %6 = getelementptr inbounds %struct.vector, %struct.vector* %5, i32 0, i32 0, !dbg !378
  %7 = load i8*, i8** %6, align 8, !dbg !378
  %8 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !379
  %9 = getelementptr inbounds %struct.vector, %struct.vector* %8, i32 0, i32 2, !dbg !380
  %10 = load i64, i64* %9, align 8, !dbg !380
  %11 = add i64 %10, 1, !dbg !381
  %12 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !382
  %13 = getelementptr inbounds %struct.vector, %struct.vector* %12, i32 0, i32 1, !dbg !383
  %14 = load i64, i64* %13, align 8, !dbg !383
  %15 = mul i64 %11, %14, !dbg !384
  %16 = call i8* @realloc(i8* noundef %7, i64 noundef %15) #4, !dbg !385
  %17 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !386
  %18 = getelementptr inbounds %struct.vector, %struct.vector* %17, i32 0, i32 0, !dbg !387
  store i8* %16, i8** %18, align 8, !dbg !388
  %19 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !389
  %20 = getelementptr inbounds %struct.vector, %struct.vector* %19, i32 0, i32 0, !dbg !390
  %21 = load i8*, i8** %20, align 8, !dbg !390
  %22 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !391
  %23 = getelementptr inbounds %struct.vector, %struct.vector* %22, i32 0, i32 2, !dbg !392
  %24 = load i64, i64* %23, align 8, !dbg !393
  %25 = add i64 %24, 1, !dbg !393
  store i64 %25, i64* %23, align 8, !dbg !393
  %26 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !394
  %27 = getelementptr inbounds %struct.vector, %struct.vector* %26, i32 0, i32 1, !dbg !395
  %28 = load i64, i64* %27, align 8, !dbg !395
  %29 = mul i64 %24, %28, !dbg !396
  %30 = getelementptr inbounds i8, i8* %21, i64 %29, !dbg !397
  %31 = load i8*, i8** %4, align 8, !dbg !398
  %32 = load %struct.vector*, %struct.vector** %3, align 8, !dbg !399
  %33 = getelementptr inbounds %struct.vector, %struct.vector* %32, i32 0, i32 1, !dbg !400
  %34 = load i64, i64* %33, align 8, !dbg !400
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %30, i8* align 1 %31, i64 %34, i1 false), !dbg !401
  ret void, !dbg !402
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @get(%struct.vector* noundef %0, i64 noundef %1, i8* noundef %2) #0 !dbg !403 {
  %4 = alloca %struct.vector*, align 8
  %5 = alloca i64, align 8
  %6 = alloca i8*, align 8
  store %struct.vector* %0, %struct.vector** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.vector** %4, metadata !406, metadata !DIExpression()), !dbg !407
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !408, metadata !DIExpression()), !dbg !409
  store i8* %2, i8** %6, align 8
  call void @llvm.dbg.declare(metadata i8** %6, metadata !410, metadata !DIExpression()), !dbg !411
  %7 = load i8*, i8** %6, align 8, !dbg !412
  %8 = load %struct.vector*, %struct.vector** %4, align 8, !dbg !413
  %9 = getelementptr inbounds %struct.vector, %struct.vector* %8, i32 0, i32 0, !dbg !414
  %10 = load i8*, i8** %9, align 8, !dbg !414
  %11 = load i64, i64* %5, align 8, !dbg !415
  %12 = load %struct.vector*, %struct.vector** %4, align 8, !dbg !416
  %13 = getelementptr inbounds %struct.vector, %struct.vector* %12, i32 0, i32 1, !dbg !417
  %14 = load i64, i64* %13, align 8, !dbg !417
  %15 = mul i64 %11, %14, !dbg !418
  %16 = getelementptr inbounds i8, i8* %10, i64 %15, !dbg !419
  %17 = load %struct.vector*, %struct.vector** %4, align 8, !dbg !420
  %18 = getelementptr inbounds %struct.vector, %struct.vector* %17, i32 0, i32 1, !dbg !421
  %19 = load i64, i64* %18, align 8, !dbg !421
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %7, i8* align 1 %16, i64 %19, i1 false), !dbg !422
  ret void, !dbg !423
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !424 {
  %1 = alloca i32, align 4
  store i32 0, i32* %1, align 4
  ret i32 0, !dbg !427
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @sized(i64 noundef %0) #0 !dbg !428 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !429, metadata !DIExpression()), !dbg !430
  call void @llvm.dbg.declare(metadata i64** %3, metadata !431, metadata !DIExpression()), !dbg !433
  %4 = load i64, i64* %2, align 8, !dbg !434
  %5 = add i64 %4, 8, !dbg !435
  %6 = call noalias i8* @malloc(i64 noundef %5) #4, !dbg !436
  %7 = bitcast i8* %6 to i64*, !dbg !436
  store i64* %7, i64** %3, align 8, !dbg !433
  %8 = load i64, i64* %2, align 8, !dbg !437
  %9 = load i64*, i64** %3, align 8, !dbg !438
  store i64 %8, i64* %9, align 8, !dbg !439
  %10 = load i64*, i64** %3, align 8, !dbg !440
  %11 = getelementptr inbounds i64, i64* %10, i64 1, !dbg !441
  %12 = bitcast i64* %11 to i8*, !dbg !440
  ret i8* %12, !dbg !442
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @obtain(i64 noundef %0, i8** noundef %1) #0 !dbg !443 {
  %3 = alloca i64, align 8
  %4 = alloca i8**, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !446, metadata !DIExpression()), !dbg !447
  store i8** %1, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !448, metadata !DIExpression()), !dbg !449
  %5 = load i64, i64* %3, align 8, !dbg !450
  %6 = call noalias i8* @malloc(i64 noundef %5) #4, !dbg !451
  %7 = load i8**, i8*** %4, align 8, !dbg !452
  store i8* %6, i8** %7, align 8, !dbg !453
  %8 = icmp ne i8* %6, null, !dbg !454
  %9 = zext i1 %8 to i32, !dbg !454
  ret i32 %9, !dbg !455
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @refill(i64 noundef %0) #0 !dbg !456 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  %4 = alloca i32, align 4
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !457, metadata !DIExpression()), !dbg !458
  call void @llvm.dbg.declare(metadata i8** %3, metadata !459, metadata !DIExpression()), !dbg !460
  %5 = load i64, i64* %2, align 8, !dbg !461
  %6 = mul i64 64, %5, !dbg !462
  %7 = call noalias i8* @malloc(i64 noundef %6) #4, !dbg !463
  store i8* %7, i8** %3, align 8, !dbg !460
  call void @llvm.dbg.declare(metadata i32* %4, metadata !464, metadata !DIExpression()), !dbg !466
  store i32 0, i32* %4, align 4, !dbg !466
  br label %8, !dbg !467

8:                                                ; preds = %32, %1
  %9 = load i32, i32* %4, align 4, !dbg !468
  %10 = icmp slt i32 %9, 64, !dbg !470
  br i1 %10, label %11, label %35, !dbg !471

11:                                               ; preds = %8
  %12 = load i64, i64* %2, align 8, !dbg !472
  %13 = udiv i64 %12, 8, !dbg !474
  %14 = getelementptr inbounds [8 x i8*], [8 x i8*]* @classes, i64 0, i64 %13, !dbg !475
  %15 = load i8*, i8** %14, align 8, !dbg !475
  %16 = load i8*, i8** %3, align 8, !dbg !476
  %17 = load i32, i32* %4, align 4, !dbg !477
  %18 = sext i32 %17 to i64, !dbg !477
  %19 = load i64, i64* %2, align 8, !dbg !478
  %20 = mul i64 %18, %19, !dbg !479
  %21 = getelementptr inbounds i8, i8* %16, i64 %20, !dbg !480
  %22 = bitcast i8* %21 to i8**, !dbg !481
  store i8* %15, i8** %22, align 8, !dbg !482
  %23 = load i8*, i8** %3, align 8, !dbg !483
  %24 = load i32, i32* %4, align 4, !dbg !484
  %25 = sext i32 %24 to i64, !dbg !484
  %26 = load i64, i64* %2, align 8, !dbg !485
  %27 = mul i64 %25, %26, !dbg !486
  %28 = getelementptr inbounds i8, i8* %23, i64 %27, !dbg !487
  %29 = load i64, i64* %2, align 8, !dbg !488
  %30 = udiv i64 %29, 8, !dbg !489
  %31 = getelementptr inbounds [8 x i8*], [8 x i8*]* @classes, i64 0, i64 %30, !dbg !490
  store i8* %28, i8** %31, align 8, !dbg !491
  br label %32, !dbg !492

32:                                               ; preds = %11
  %33 = load i32, i32* %4, align 4, !dbg !493
  %34 = add nsw i32 %33, 1, !dbg !493
  store i32 %34, i32* %4, align 4, !dbg !493
  br label %8, !dbg !494, !llvm.loop !495

35:                                               ; preds = %8
  ret void, !dbg !498
}

; Function Attrs: nounwind
declare i8* @realloc(i8* noundef, i64 noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!63, !64, !65, !66, !67, !68, !69}
!llvm.ident = !{!70}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 19, type: !60, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !23, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "allocators.c", directory: ".", checksumkind: CSK_MD5, checksum: "fe060614162b2f5b1411fda3de08b025")
!4 = !{!5, !12, !21, !19, !22}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 6, size: 128, elements: !7)
!7 = !{!8, !11}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !6, file: !3, line: 6, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !6, file: !3, line: 6, baseType: !9, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "job", file: !3, line: 124, size: 128, elements: !14)
!14 = !{!15, !20}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !13, file: !3, line: 124, baseType: !16, size: 64)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "slot", file: !3, line: 53, size: 64, elements: !17)
!17 = !{!18}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !16, file: !3, line: 53, baseType: !19, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !13, file: !3, line: 124, baseType: !9, size: 64, offset: 64)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!23 = !{!24, !26, !28, !30, !36, !0, !41, !51, !53, !58}
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 95, type: !32, isLocal: true, isDefinition: true)
!32 = !DICompositeType(tag: DW_TAG_array_type, baseType: !33, size: 32768, elements: !34)
!33 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!34 = !{!35}
!35 = !DISubrange(count: 4096)
!36 = !DIGlobalVariableExpression(var: !37, expr: !DIExpression())
!37 = distinct !DIGlobalVariable(name: "queues", scope: !2, file: !3, line: 125, type: !38, isLocal: true, isDefinition: true)
!38 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 256, elements: !39)
!39 = !{!40}
!40 = !DISubrange(count: 4)
!41 = !DIGlobalVariableExpression(var: !42, expr: !DIExpression())
!42 = distinct !DIGlobalVariable(name: "all", scope: !2, file: !3, line: 29, type: !43, isLocal: true, isDefinition: true)
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !44, size: 64)
!44 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "tracked", file: !3, line: 28, size: 128, elements: !45)
!45 = !{!46, !47}
!46 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !44, file: !3, line: 28, baseType: !43, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !44, file: !3, line: 28, baseType: !48, size: 64, offset: 64)
!48 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !49, line: 46, baseType: !50)
!49 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!50 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!51 = !DIGlobalVariableExpression(var: !52, expr: !DIExpression())
!52 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 54, type: !19, isLocal: true, isDefinition: true)
!53 = !DIGlobalVariableExpression(var: !54, expr: !DIExpression())
!54 = distinct !DIGlobalVariable(name: "classes", scope: !2, file: !3, line: 74, type: !55, isLocal: true, isDefinition: true)
!55 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 512, elements: !56)
!56 = !{!57}
!57 = !DISubrange(count: 8)
!58 = !DIGlobalVariableExpression(var: !59, expr: !DIExpression())
!59 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 96, type: !48, isLocal: true, isDefinition: true)
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DISubroutineType(types: !62)
!62 = !{!21, !48}
!63 = !{i32 7, !"Dwarf Version", i32 5}
!64 = !{i32 2, !"Debug Info Version", i32 3}
!65 = !{i32 1, !"wchar_size", i32 4}
!66 = !{i32 7, !"PIC Level", i32 2}
!67 = !{i32 7, !"PIE Level", i32 2}
!68 = !{i32 7, !"uwtable", i32 1}
!69 = !{i32 7, !"frame-pointer", i32 2}
!70 = !{!"Debian clang version 14.0.6"}
!71 = distinct !DISubprogram(name: "behind_a_header", scope: !3, file: !3, line: 21, type: !72, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!72 = !DISubroutineType(types: !73)
!73 = !{null}
!74 = !{}
!75 = !DILocalVariable(name: "one", scope: !71, file: !3, line: 22, type: !5)
!76 = !DILocation(line: 22, column: 5, scope: !71)
!77 = !DILocalVariable(name: "other", scope: !71, file: !3, line: 22, type: !5)
!78 = !DILocalVariable(name: "first", scope: !71, file: !3, line: 23, type: !9)
!79 = !DILocation(line: 23, column: 10, scope: !71)
!80 = !DILocation(line: 23, column: 18, scope: !71)
!81 = !DILocation(line: 23, column: 23, scope: !71)
!82 = !DILocalVariable(name: "copy", scope: !71, file: !3, line: 24, type: !6)
!83 = !DILocation(line: 24, column: 17, scope: !71)
!84 = !DILocation(line: 24, column: 25, scope: !71)
!85 = !DILocation(line: 24, column: 24, scope: !71)
!86 = !DILocalVariable(name: "second", scope: !71, file: !3, line: 25, type: !9)
!87 = !DILocation(line: 25, column: 10, scope: !71)
!88 = !DILocation(line: 25, column: 24, scope: !71)
!89 = !DILocation(line: 26, column: 1, scope: !71)
!90 = distinct !DISubprogram(name: "behind_a_link", scope: !3, file: !3, line: 37, type: !72, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!91 = !DILocalVariable(name: "one", scope: !90, file: !3, line: 38, type: !5)
!92 = !DILocation(line: 38, column: 5, scope: !90)
!93 = !DILocalVariable(name: "other", scope: !90, file: !3, line: 38, type: !5)
!94 = !DILocalVariable(name: "second", scope: !90, file: !3, line: 39, type: !9)
!95 = !DILocation(line: 39, column: 10, scope: !90)
!96 = !DILocation(line: 39, column: 19, scope: !90)
!97 = !DILocation(line: 39, column: 24, scope: !90)
!98 = !DILocation(line: 40, column: 1, scope: !90)
!99 = distinct !DISubprogram(name: "listed", scope: !3, file: !3, line: 30, type: !61, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!100 = !DILocalVariable(name: "size", arg: 1, scope: !99, file: !3, line: 30, type: !48)
!101 = !DILocation(line: 30, column: 28, scope: !99)
!102 = !DILocalVariable(name: "header", scope: !99, file: !3, line: 31, type: !43)
!103 = !DILocation(line: 31, column: 21, scope: !99)
!104 = !DILocation(line: 31, column: 54, scope: !99)
!105 = !DILocation(line: 31, column: 52, scope: !99)
!106 = !DILocation(line: 31, column: 30, scope: !99)
!107 = !DILocation(line: 32, column: 20, scope: !99)
!108 = !DILocation(line: 32, column: 5, scope: !99)
!109 = !DILocation(line: 32, column: 13, scope: !99)
!110 = !DILocation(line: 32, column: 18, scope: !99)
!111 = !DILocation(line: 33, column: 11, scope: !99)
!112 = !DILocation(line: 33, column: 9, scope: !99)
!113 = !DILocation(line: 34, column: 12, scope: !99)
!114 = !DILocation(line: 34, column: 19, scope: !99)
!115 = !DILocation(line: 34, column: 5, scope: !99)
!116 = distinct !DISubprogram(name: "through_a_parameter", scope: !3, file: !3, line: 48, type: !72, scopeLine: 48, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!117 = !DILocalVariable(name: "one", scope: !116, file: !3, line: 49, type: !5)
!118 = !DILocation(line: 49, column: 5, scope: !116)
!119 = !DILocalVariable(name: "other", scope: !116, file: !3, line: 49, type: !5)
!120 = !DILocalVariable(name: "first", scope: !116, file: !3, line: 50, type: !9)
!121 = !DILocation(line: 50, column: 10, scope: !116)
!122 = !DILocation(line: 50, column: 18, scope: !116)
!123 = !DILocation(line: 50, column: 23, scope: !116)
!124 = !DILocation(line: 51, column: 1, scope: !116)
!125 = distinct !DISubprogram(name: "obtained", scope: !3, file: !3, line: 43, type: !61, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!126 = !DILocalVariable(name: "size", arg: 1, scope: !125, file: !3, line: 43, type: !48)
!127 = !DILocation(line: 43, column: 30, scope: !125)
!128 = !DILocalVariable(name: "block", scope: !125, file: !3, line: 44, type: !21)
!129 = !DILocation(line: 44, column: 11, scope: !125)
!130 = !DILocation(line: 45, column: 19, scope: !125)
!131 = !DILocation(line: 45, column: 12, scope: !125)
!132 = !DILocation(line: 45, column: 35, scope: !125)
!133 = !DILocation(line: 45, column: 5, scope: !125)
!134 = distinct !DISubprogram(name: "from_a_free_list", scope: !3, file: !3, line: 67, type: !72, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!135 = !DILocalVariable(name: "one", scope: !134, file: !3, line: 68, type: !5)
!136 = !DILocation(line: 68, column: 5, scope: !134)
!137 = !DILocalVariable(name: "other", scope: !134, file: !3, line: 68, type: !5)
!138 = !DILocalVariable(name: "first", scope: !134, file: !3, line: 69, type: !9)
!139 = !DILocation(line: 69, column: 10, scope: !134)
!140 = !DILocation(line: 69, column: 18, scope: !134)
!141 = !DILocation(line: 69, column: 23, scope: !134)
!142 = !DILocation(line: 70, column: 15, scope: !134)
!143 = !DILocation(line: 70, column: 5, scope: !134)
!144 = !DILocation(line: 71, column: 15, scope: !134)
!145 = !DILocation(line: 71, column: 5, scope: !134)
!146 = !DILocation(line: 72, column: 1, scope: !134)
!147 = distinct !DISubprogram(name: "reused", scope: !3, file: !3, line: 55, type: !61, scopeLine: 55, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!148 = !DILocalVariable(name: "size", arg: 1, scope: !147, file: !3, line: 55, type: !48)
!149 = !DILocation(line: 55, column: 28, scope: !147)
!150 = !DILocalVariable(name: "slot", scope: !147, file: !3, line: 56, type: !19)
!151 = !DILocation(line: 56, column: 18, scope: !147)
!152 = !DILocation(line: 56, column: 25, scope: !147)
!153 = !DILocation(line: 57, column: 10, scope: !154)
!154 = distinct !DILexicalBlock(scope: !147, file: !3, line: 57, column: 9)
!155 = !DILocation(line: 57, column: 15, scope: !154)
!156 = !DILocation(line: 57, column: 18, scope: !154)
!157 = !DILocation(line: 57, column: 23, scope: !154)
!158 = !DILocation(line: 57, column: 9, scope: !147)
!159 = !DILocation(line: 58, column: 23, scope: !154)
!160 = !DILocation(line: 58, column: 28, scope: !154)
!161 = !DILocation(line: 58, column: 40, scope: !154)
!162 = !DILocation(line: 58, column: 16, scope: !154)
!163 = !DILocation(line: 58, column: 9, scope: !154)
!164 = !DILocation(line: 59, column: 13, scope: !147)
!165 = !DILocation(line: 59, column: 19, scope: !147)
!166 = !DILocation(line: 59, column: 11, scope: !147)
!167 = !DILocation(line: 60, column: 12, scope: !147)
!168 = !DILocation(line: 60, column: 5, scope: !147)
!169 = !DILocation(line: 61, column: 1, scope: !147)
!170 = distinct !DISubprogram(name: "give_back", scope: !3, file: !3, line: 62, type: !171, scopeLine: 62, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!171 = !DISubroutineType(types: !172)
!172 = !{null, !21}
!173 = !DILocalVariable(name: "block", arg: 1, scope: !170, file: !3, line: 62, type: !21)
!174 = !DILocation(line: 62, column: 29, scope: !170)
!175 = !DILocation(line: 63, column: 36, scope: !170)
!176 = !DILocation(line: 63, column: 21, scope: !170)
!177 = !DILocation(line: 63, column: 6, scope: !170)
!178 = !DILocation(line: 63, column: 29, scope: !170)
!179 = !DILocation(line: 63, column: 34, scope: !170)
!180 = !DILocation(line: 64, column: 13, scope: !170)
!181 = !DILocation(line: 64, column: 11, scope: !170)
!182 = !DILocation(line: 65, column: 1, scope: !170)
!183 = distinct !DISubprogram(name: "from_a_pool", scope: !3, file: !3, line: 90, type: !72, scopeLine: 90, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!184 = !DILocalVariable(name: "one", scope: !183, file: !3, line: 91, type: !5)
!185 = !DILocation(line: 91, column: 5, scope: !183)
!186 = !DILocalVariable(name: "other", scope: !183, file: !3, line: 91, type: !5)
!187 = !DILocalVariable(name: "first", scope: !183, file: !3, line: 92, type: !9)
!188 = !DILocation(line: 92, column: 10, scope: !183)
!189 = !DILocation(line: 92, column: 18, scope: !183)
!190 = !DILocation(line: 92, column: 23, scope: !183)
!191 = !DILocation(line: 93, column: 1, scope: !183)
!192 = distinct !DISubprogram(name: "pooled", scope: !3, file: !3, line: 82, type: !61, scopeLine: 82, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!193 = !DILocalVariable(name: "size", arg: 1, scope: !192, file: !3, line: 82, type: !48)
!194 = !DILocation(line: 82, column: 28, scope: !192)
!195 = !DILocation(line: 83, column: 18, scope: !196)
!196 = distinct !DILexicalBlock(scope: !192, file: !3, line: 83, column: 9)
!197 = !DILocation(line: 83, column: 23, scope: !196)
!198 = !DILocation(line: 83, column: 10, scope: !196)
!199 = !DILocation(line: 83, column: 9, scope: !192)
!200 = !DILocation(line: 84, column: 16, scope: !196)
!201 = !DILocation(line: 84, column: 9, scope: !196)
!202 = !DILocalVariable(name: "block", scope: !192, file: !3, line: 85, type: !21)
!203 = !DILocation(line: 85, column: 11, scope: !192)
!204 = !DILocation(line: 85, column: 27, scope: !192)
!205 = !DILocation(line: 85, column: 32, scope: !192)
!206 = !DILocation(line: 85, column: 19, scope: !192)
!207 = !DILocation(line: 86, column: 35, scope: !192)
!208 = !DILocation(line: 86, column: 26, scope: !192)
!209 = !DILocation(line: 86, column: 25, scope: !192)
!210 = !DILocation(line: 86, column: 13, scope: !192)
!211 = !DILocation(line: 86, column: 18, scope: !192)
!212 = !DILocation(line: 86, column: 5, scope: !192)
!213 = !DILocation(line: 86, column: 23, scope: !192)
!214 = !DILocation(line: 87, column: 12, scope: !192)
!215 = !DILocation(line: 87, column: 5, scope: !192)
!216 = distinct !DISubprogram(name: "from_an_arena", scope: !3, file: !3, line: 103, type: !72, scopeLine: 103, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!217 = !DILocalVariable(name: "one", scope: !216, file: !3, line: 104, type: !5)
!218 = !DILocation(line: 104, column: 5, scope: !216)
!219 = !DILocalVariable(name: "other", scope: !216, file: !3, line: 104, type: !5)
!220 = !DILocalVariable(name: "second", scope: !216, file: !3, line: 105, type: !9)
!221 = !DILocation(line: 105, column: 10, scope: !216)
!222 = !DILocation(line: 105, column: 19, scope: !216)
!223 = !DILocation(line: 105, column: 24, scope: !216)
!224 = !DILocalVariable(name: "any", scope: !216, file: !3, line: 106, type: !9)
!225 = !DILocation(line: 106, column: 10, scope: !216)
!226 = !DILocation(line: 106, column: 40, scope: !216)
!227 = !DILocation(line: 107, column: 1, scope: !216)
!228 = distinct !DISubprogram(name: "bumped", scope: !3, file: !3, line: 97, type: !61, scopeLine: 97, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!229 = !DILocalVariable(name: "size", arg: 1, scope: !228, file: !3, line: 97, type: !48)
!230 = !DILocation(line: 97, column: 28, scope: !228)
!231 = !DILocalVariable(name: "block", scope: !228, file: !3, line: 98, type: !21)
!232 = !DILocation(line: 98, column: 11, scope: !228)
!233 = !DILocation(line: 98, column: 27, scope: !228)
!234 = !DILocation(line: 98, column: 25, scope: !228)
!235 = !DILocation(line: 99, column: 13, scope: !228)
!236 = !DILocation(line: 99, column: 10, scope: !228)
!237 = !DILocation(line: 100, column: 12, scope: !228)
!238 = !DILocation(line: 100, column: 5, scope: !228)
!239 = distinct !DISubprogram(name: "from_a_stream", scope: !3, file: !3, line: 117, type: !240, scopeLine: 117, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!240 = !DISubroutineType(types: !241)
!241 = !{null, !48}
!242 = !DILocalVariable(name: "size", arg: 1, scope: !239, file: !3, line: 117, type: !48)
!243 = !DILocation(line: 117, column: 27, scope: !239)
!244 = !DILocalVariable(name: "buffer", scope: !239, file: !3, line: 118, type: !245)
!245 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !33, size: 64)
!246 = !DILocation(line: 118, column: 11, scope: !239)
!247 = !DILocation(line: 118, column: 27, scope: !239)
!248 = !DILocation(line: 118, column: 20, scope: !239)
!249 = !DILocalVariable(name: "writer", scope: !239, file: !3, line: 119, type: !250)
!250 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "stream", file: !3, line: 110, size: 64, elements: !251)
!251 = !{!252}
!252 = !DIDerivedType(tag: DW_TAG_member, name: "cursor", scope: !250, file: !3, line: 110, baseType: !245, size: 64)
!253 = !DILocation(line: 119, column: 19, scope: !239)
!254 = !DILocation(line: 119, column: 28, scope: !239)
!255 = !DILocation(line: 119, column: 29, scope: !239)
!256 = !DILocalVariable(name: "reader", scope: !239, file: !3, line: 119, type: !250)
!257 = !DILocation(line: 119, column: 38, scope: !239)
!258 = !DILocation(line: 119, column: 47, scope: !239)
!259 = !DILocation(line: 119, column: 48, scope: !239)
!260 = !DILocation(line: 120, column: 21, scope: !239)
!261 = !DILocation(line: 120, column: 6, scope: !239)
!262 = !DILocation(line: 120, column: 58, scope: !239)
!263 = !DILocation(line: 120, column: 65, scope: !239)
!264 = !DILocalVariable(name: "second", scope: !239, file: !3, line: 121, type: !9)
!265 = !DILocation(line: 121, column: 10, scope: !239)
!266 = !DILocation(line: 121, column: 35, scope: !239)
!267 = !DILocation(line: 121, column: 20, scope: !239)
!268 = !DILocation(line: 121, column: 72, scope: !239)
!269 = !DILocation(line: 122, column: 1, scope: !239)
!270 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 111, type: !271, scopeLine: 111, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!271 = !DISubroutineType(types: !272)
!272 = !{!21, !273, !48}
!273 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !250, size: 64)
!274 = !DILocalVariable(name: "stream", arg: 1, scope: !270, file: !3, line: 111, type: !273)
!275 = !DILocation(line: 111, column: 34, scope: !270)
!276 = !DILocalVariable(name: "size", arg: 2, scope: !270, file: !3, line: 111, type: !48)
!277 = !DILocation(line: 111, column: 49, scope: !270)
!278 = !DILocalVariable(name: "start", scope: !270, file: !3, line: 112, type: !245)
!279 = !DILocation(line: 112, column: 11, scope: !270)
!280 = !DILocation(line: 112, column: 19, scope: !270)
!281 = !DILocation(line: 112, column: 27, scope: !270)
!282 = !DILocation(line: 113, column: 23, scope: !270)
!283 = !DILocation(line: 113, column: 5, scope: !270)
!284 = !DILocation(line: 113, column: 13, scope: !270)
!285 = !DILocation(line: 113, column: 20, scope: !270)
!286 = !DILocation(line: 114, column: 12, scope: !270)
!287 = !DILocation(line: 114, column: 5, scope: !270)
!288 = distinct !DISubprogram(name: "from_a_queue", scope: !3, file: !3, line: 132, type: !289, scopeLine: 132, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!289 = !DISubroutineType(types: !290)
!290 = !{null, !10}
!291 = !DILocalVariable(name: "priority", arg: 1, scope: !288, file: !3, line: 132, type: !10)
!292 = !DILocation(line: 132, column: 23, scope: !288)
!293 = !DILocalVariable(name: "job", scope: !288, file: !3, line: 133, type: !12)
!294 = !DILocation(line: 133, column: 17, scope: !288)
!295 = !DILocation(line: 133, column: 23, scope: !288)
!296 = !DILocation(line: 134, column: 5, scope: !288)
!297 = !DILocation(line: 134, column: 10, scope: !288)
!298 = !DILocation(line: 134, column: 15, scope: !288)
!299 = !DILocation(line: 135, column: 25, scope: !288)
!300 = !DILocation(line: 135, column: 30, scope: !288)
!301 = !DILocation(line: 135, column: 12, scope: !288)
!302 = !DILocation(line: 135, column: 5, scope: !288)
!303 = !DILocation(line: 135, column: 22, scope: !288)
!304 = !DILocalVariable(name: "data", scope: !288, file: !3, line: 136, type: !9)
!305 = !DILocation(line: 136, column: 10, scope: !288)
!306 = !DILocation(line: 136, column: 41, scope: !288)
!307 = !DILocation(line: 136, column: 32, scope: !288)
!308 = !DILocation(line: 136, column: 53, scope: !288)
!309 = !DILocation(line: 137, column: 1, scope: !288)
!310 = distinct !DISubprogram(name: "next_job", scope: !3, file: !3, line: 126, type: !311, scopeLine: 126, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!311 = !DISubroutineType(types: !312)
!312 = !{!19, !10}
!313 = !DILocalVariable(name: "priority", arg: 1, scope: !310, file: !3, line: 126, type: !10)
!314 = !DILocation(line: 126, column: 34, scope: !310)
!315 = !DILocalVariable(name: "slot", scope: !310, file: !3, line: 127, type: !19)
!316 = !DILocation(line: 127, column: 18, scope: !310)
!317 = !DILocation(line: 127, column: 32, scope: !310)
!318 = !DILocation(line: 127, column: 25, scope: !310)
!319 = !DILocation(line: 128, column: 24, scope: !310)
!320 = !DILocation(line: 128, column: 30, scope: !310)
!321 = !DILocation(line: 128, column: 12, scope: !310)
!322 = !DILocation(line: 128, column: 5, scope: !310)
!323 = !DILocation(line: 128, column: 22, scope: !310)
!324 = !DILocation(line: 129, column: 12, scope: !310)
!325 = !DILocation(line: 129, column: 5, scope: !310)
!326 = distinct !DISubprogram(name: "from_a_vector", scope: !3, file: !3, line: 150, type: !72, scopeLine: 150, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!327 = !DILocalVariable(name: "commands", scope: !326, file: !3, line: 151, type: !328)
!328 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "vector", file: !3, line: 140, size: 192, elements: !329)
!329 = !{!330, !331, !332}
!330 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !328, file: !3, line: 140, baseType: !245, size: 64)
!331 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !328, file: !3, line: 140, baseType: !48, size: 64, offset: 64)
!332 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !328, file: !3, line: 140, baseType: !48, size: 64, offset: 128)
!333 = !DILocation(line: 151, column: 19, scope: !326)
!334 = !DILocalVariable(name: "pointers", scope: !326, file: !3, line: 151, type: !328)
!335 = !DILocation(line: 151, column: 62, scope: !326)
!336 = !DILocalVariable(name: "given", scope: !326, file: !3, line: 152, type: !337)
!337 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "command", file: !3, line: 141, size: 1152, elements: !338)
!338 = !{!339, !343, !344}
!339 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !337, file: !3, line: 141, baseType: !340, size: 1024)
!340 = !DICompositeType(tag: DW_TAG_array_type, baseType: !33, size: 1024, elements: !341)
!341 = !{!342}
!342 = !DISubrange(count: 128)
!343 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !337, file: !3, line: 141, baseType: !9, size: 64, offset: 1024)
!344 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !337, file: !3, line: 141, baseType: !9, size: 64, offset: 1088)
!345 = !DILocation(line: 152, column: 20, scope: !326)
!346 = !DILocalVariable(name: "taken", scope: !326, file: !3, line: 152, type: !337)
!347 = !DILocation(line: 152, column: 42, scope: !326)
!348 = !DILocation(line: 153, column: 21, scope: !326)
!349 = !DILocation(line: 153, column: 5, scope: !326)
!350 = !DILocation(line: 154, column: 23, scope: !326)
!351 = !DILocation(line: 154, column: 5, scope: !326)
!352 = !DILocalVariable(name: "second", scope: !326, file: !3, line: 155, type: !9)
!353 = !DILocation(line: 155, column: 10, scope: !326)
!354 = !DILocation(line: 155, column: 25, scope: !326)
!355 = !DILocalVariable(name: "pointer", scope: !326, file: !3, line: 156, type: !9)
!356 = !DILocation(line: 156, column: 10, scope: !326)
!357 = !DILocalVariable(name: "found", scope: !326, file: !3, line: 156, type: !9)
!358 = !DILocation(line: 156, column: 25, scope: !326)
!359 = !DILocation(line: 157, column: 21, scope: !326)
!360 = !DILocation(line: 157, column: 5, scope: !326)
!361 = !DILocation(line: 158, column: 23, scope: !326)
!362 = !DILocation(line: 158, column: 5, scope: !326)
!363 = !DILocalVariable(name: "copy", scope: !326, file: !3, line: 159, type: !9)
!364 = !DILocation(line: 159, column: 10, scope: !326)
!365 = !DILocation(line: 159, column: 17, scope: !326)
!366 = !DILocation(line: 160, column: 1, scope: !326)
!367 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 142, type: !368, scopeLine: 142, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!368 = !DISubroutineType(types: !369)
!369 = !{null, !370, !371}
!370 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !328, size: 64)
!371 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !372, size: 64)
!372 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!373 = !DILocalVariable(name: "vector", arg: 1, scope: !367, file: !3, line: 142, type: !370)
!374 = !DILocation(line: 142, column: 33, scope: !367)
!375 = !DILocalVariable(name: "item", arg: 2, scope: !367, file: !3, line: 142, type: !371)
!376 = !DILocation(line: 142, column: 53, scope: !367)
!377 = !DILocation(line: 143, column: 29, scope: !367)
!378 = !DILocation(line: 143, column: 37, scope: !367)
!379 = !DILocation(line: 143, column: 45, scope: !367)
!380 = !DILocation(line: 143, column: 53, scope: !367)
!381 = !DILocation(line: 143, column: 59, scope: !367)
!382 = !DILocation(line: 143, column: 66, scope: !367)
!383 = !DILocation(line: 143, column: 74, scope: !367)
!384 = !DILocation(line: 143, column: 64, scope: !367)
!385 = !DILocation(line: 143, column: 21, scope: !367)
!386 = !DILocation(line: 143, column: 5, scope: !367)
!387 = !DILocation(line: 143, column: 13, scope: !367)
!388 = !DILocation(line: 143, column: 19, scope: !367)
!389 = !DILocation(line: 144, column: 12, scope: !367)
!390 = !DILocation(line: 144, column: 20, scope: !367)
!391 = !DILocation(line: 144, column: 28, scope: !367)
!392 = !DILocation(line: 144, column: 36, scope: !367)
!393 = !DILocation(line: 144, column: 41, scope: !367)
!394 = !DILocation(line: 144, column: 46, scope: !367)
!395 = !DILocation(line: 144, column: 54, scope: !367)
!396 = !DILocation(line: 144, column: 44, scope: !367)
!397 = !DILocation(line: 144, column: 26, scope: !367)
!398 = !DILocation(line: 144, column: 60, scope: !367)
!399 = !DILocation(line: 144, column: 66, scope: !367)
!400 = !DILocation(line: 144, column: 74, scope: !367)
!401 = !DILocation(line: 144, column: 5, scope: !367)
!402 = !DILocation(line: 145, column: 1, scope: !367)
!403 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 146, type: !404, scopeLine: 146, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!404 = !DISubroutineType(types: !405)
!405 = !{null, !370, !48, !21}
!406 = !DILocalVariable(name: "vector", arg: 1, scope: !403, file: !3, line: 146, type: !370)
!407 = !DILocation(line: 146, column: 32, scope: !403)
!408 = !DILocalVariable(name: "i", arg: 2, scope: !403, file: !3, line: 146, type: !48)
!409 = !DILocation(line: 146, column: 47, scope: !403)
!410 = !DILocalVariable(name: "item", arg: 3, scope: !403, file: !3, line: 146, type: !21)
!411 = !DILocation(line: 146, column: 56, scope: !403)
!412 = !DILocation(line: 147, column: 12, scope: !403)
!413 = !DILocation(line: 147, column: 18, scope: !403)
!414 = !DILocation(line: 147, column: 26, scope: !403)
!415 = !DILocation(line: 147, column: 34, scope: !403)
!416 = !DILocation(line: 147, column: 38, scope: !403)
!417 = !DILocation(line: 147, column: 46, scope: !403)
!418 = !DILocation(line: 147, column: 36, scope: !403)
!419 = !DILocation(line: 147, column: 32, scope: !403)
!420 = !DILocation(line: 147, column: 52, scope: !403)
!421 = !DILocation(line: 147, column: 60, scope: !403)
!422 = !DILocation(line: 147, column: 5, scope: !403)
!423 = !DILocation(line: 148, column: 1, scope: !403)
!424 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 162, type: !425, scopeLine: 162, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !74)
!425 = !DISubroutineType(types: !426)
!426 = !{!10}
!427 = !DILocation(line: 162, column: 18, scope: !424)
!428 = distinct !DISubprogram(name: "sized", scope: !3, file: !3, line: 14, type: !61, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!429 = !DILocalVariable(name: "size", arg: 1, scope: !428, file: !3, line: 14, type: !48)
!430 = !DILocation(line: 14, column: 27, scope: !428)
!431 = !DILocalVariable(name: "header", scope: !428, file: !3, line: 15, type: !432)
!432 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!433 = !DILocation(line: 15, column: 13, scope: !428)
!434 = !DILocation(line: 15, column: 29, scope: !428)
!435 = !DILocation(line: 15, column: 34, scope: !428)
!436 = !DILocation(line: 15, column: 22, scope: !428)
!437 = !DILocation(line: 16, column: 15, scope: !428)
!438 = !DILocation(line: 16, column: 6, scope: !428)
!439 = !DILocation(line: 16, column: 13, scope: !428)
!440 = !DILocation(line: 17, column: 12, scope: !428)
!441 = !DILocation(line: 17, column: 19, scope: !428)
!442 = !DILocation(line: 17, column: 5, scope: !428)
!443 = distinct !DISubprogram(name: "obtain", scope: !3, file: !3, line: 42, type: !444, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!444 = !DISubroutineType(types: !445)
!445 = !{!10, !48, !22}
!446 = !DILocalVariable(name: "size", arg: 1, scope: !443, file: !3, line: 42, type: !48)
!447 = !DILocation(line: 42, column: 26, scope: !443)
!448 = !DILocalVariable(name: "block", arg: 2, scope: !443, file: !3, line: 42, type: !22)
!449 = !DILocation(line: 42, column: 39, scope: !443)
!450 = !DILocation(line: 42, column: 72, scope: !443)
!451 = !DILocation(line: 42, column: 65, scope: !443)
!452 = !DILocation(line: 42, column: 57, scope: !443)
!453 = !DILocation(line: 42, column: 63, scope: !443)
!454 = !DILocation(line: 42, column: 79, scope: !443)
!455 = !DILocation(line: 42, column: 48, scope: !443)
!456 = distinct !DISubprogram(name: "refill", scope: !3, file: !3, line: 75, type: !240, scopeLine: 75, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !74)
!457 = !DILocalVariable(name: "size", arg: 1, scope: !456, file: !3, line: 75, type: !48)
!458 = !DILocation(line: 75, column: 27, scope: !456)
!459 = !DILocalVariable(name: "chunk", scope: !456, file: !3, line: 76, type: !245)
!460 = !DILocation(line: 76, column: 11, scope: !456)
!461 = !DILocation(line: 76, column: 31, scope: !456)
!462 = !DILocation(line: 76, column: 29, scope: !456)
!463 = !DILocation(line: 76, column: 19, scope: !456)
!464 = !DILocalVariable(name: "i", scope: !465, file: !3, line: 77, type: !10)
!465 = distinct !DILexicalBlock(scope: !456, file: !3, line: 77, column: 5)
!466 = !DILocation(line: 77, column: 14, scope: !465)
!467 = !DILocation(line: 77, column: 10, scope: !465)
!468 = !DILocation(line: 77, column: 21, scope: !469)
!469 = distinct !DILexicalBlock(scope: !465, file: !3, line: 77, column: 5)
!470 = !DILocation(line: 77, column: 23, scope: !469)
!471 = !DILocation(line: 77, column: 5, scope: !465)
!472 = !DILocation(line: 78, column: 48, scope: !473)
!473 = distinct !DILexicalBlock(scope: !469, file: !3, line: 77, column: 34)
!474 = !DILocation(line: 78, column: 53, scope: !473)
!475 = !DILocation(line: 78, column: 40, scope: !473)
!476 = !DILocation(line: 78, column: 20, scope: !473)
!477 = !DILocation(line: 78, column: 28, scope: !473)
!478 = !DILocation(line: 78, column: 32, scope: !473)
!479 = !DILocation(line: 78, column: 30, scope: !473)
!480 = !DILocation(line: 78, column: 26, scope: !473)
!481 = !DILocation(line: 78, column: 9, scope: !473)
!482 = !DILocation(line: 78, column: 38, scope: !473)
!483 = !DILocation(line: 79, column: 29, scope: !473)
!484 = !DILocation(line: 79, column: 37, scope: !473)
!485 = !DILocation(line: 79, column: 41, scope: !473)
!486 = !DILocation(line: 79, column: 39, scope: !473)
!487 = !DILocation(line: 79, column: 35, scope: !473)
!488 = !DILocation(line: 79, column: 17, scope: !473)
!489 = !DILocation(line: 79, column: 22, scope: !473)
!490 = !DILocation(line: 79, column: 9, scope: !473)
!491 = !DILocation(line: 79, column: 27, scope: !473)
!492 = !DILocation(line: 80, column: 5, scope: !473)
!493 = !DILocation(line: 77, column: 30, scope: !469)
!494 = !DILocation(line: 77, column: 5, scope: !469)
!495 = distinct !{!495, !471, !496, !497}
!496 = !DILocation(line: 80, column: 5, scope: !465)
!497 = !{!"llvm.loop.mustprogress"}
!498 = !DILocation(line: 81, column: 1, scope: !456)
