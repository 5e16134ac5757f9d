; ModuleID = 'crowds.c'
source_filename = "crowds.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.chunk = type { i64, [0 x i8] }
%struct.key_event = type { i32, i32, i32*, i8 }
%struct.mouse_event = type { i32, i32, i32* }
%struct.node = type { i64, %struct.link, i32* }
%struct.link = type { %struct.link* }
%struct.entry = type { i8*, i32* }
%struct.event = type { i64, i32* }
%struct.boxed = type { %struct.header, [16 x i8] }
%struct.header = type { %struct.header*, %struct.header* }

@chunk = internal global %struct.chunk* null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !39
@b = dso_local global i32 0, align 4, !dbg !41
@__const.casts.key = private unnamed_addr constant %struct.key_event { i32 1, i32 0, i32* @a, i8 0 }, align 8
@c = dso_local global i32 0, align 4, !dbg !43
@__const.many_casts.e0 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e1 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e2 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e3 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e4 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e5 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e6 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e7 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@__const.many_casts.e8 = private unnamed_addr constant %struct.mouse_event { i32 1, i32 0, i32* @c }, align 8
@d = dso_local global i32 0, align 4, !dbg !45
@__const.many_casts.key = private unnamed_addr constant %struct.key_event { i32 1, i32 0, i32* @d, i8 0 }, align 8
@__const.main.node = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @a }, align 8
@first = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, %struct.entry zeroinitializer], align 16, !dbg !52
@__const.main.node.1 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @b }, align 8
@second = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.5, i32 0, i32 0), i32* @b }, %struct.entry zeroinitializer], align 16, !dbg !57
@__const.main.node.2 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @c }, align 8
@third = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.6, i32 0, i32 0), i32* @c }, %struct.entry zeroinitializer], align 16, !dbg !59
@__const.main.node.3 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @d }, align 8
@fourth = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.7, i32 0, i32 0), i32* @d }, %struct.entry zeroinitializer], align 16, !dbg !61
@.str = private unnamed_addr constant [2 x i8] c"a\00", align 1
@__const.main.entry = private unnamed_addr constant %struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, align 8
@__const.main.node.4 = private unnamed_addr constant %struct.node { i64 0, %struct.link { %struct.link* bitcast (i32* @b to %struct.link*) }, i32* @c }, align 8
@pool = internal global [4096 x i8] zeroinitializer, align 16, !dbg !47
@.str.5 = private unnamed_addr constant [2 x i8] c"b\00", align 1
@.str.6 = private unnamed_addr constant [2 x i8] c"c\00", align 1
@.str.7 = private unnamed_addr constant [2 x i8] c"d\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @arenas(i64 noundef %0) #0 !dbg !81 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.chunk*, align 8
  %4 = alloca %struct.node*, align 8
  %5 = alloca %struct.node*, align 8
  %6 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !85, metadata !DIExpression()), !dbg !86
  call void @llvm.dbg.declare(metadata %struct.chunk** %3, metadata !87, metadata !DIExpression()), !dbg !88
  %7 = load i64, i64* %2, align 8, !dbg !89
  %8 = add i64 8, %7, !dbg !90
  %9 = call noalias i8* @malloc(i64 noundef %8) #4, !dbg !91
  %10 = bitcast i8* %9 to %struct.chunk*, !dbg !91
  store %struct.chunk* %10, %struct.chunk** %3, align 8, !dbg !88
  %11 = load %struct.chunk*, %struct.chunk** %3, align 8, !dbg !92
  %12 = getelementptr inbounds %struct.chunk, %struct.chunk* %11, i32 0, i32 0, !dbg !93
  store i64 0, i64* %12, align 8, !dbg !94
  %13 = load %struct.chunk*, %struct.chunk** %3, align 8, !dbg !95
  store %struct.chunk* %13, %struct.chunk** @chunk, align 8, !dbg !96
  call void @llvm.dbg.declare(metadata %struct.node** %4, metadata !97, metadata !DIExpression()), !dbg !98
  %14 = call i8* @from_chunk(i64 noundef 24), !dbg !99
  %15 = bitcast i8* %14 to %struct.node*, !dbg !99
  store %struct.node* %15, %struct.node** %4, align 8, !dbg !98
  call void @llvm.dbg.declare(metadata %struct.node** %5, metadata !100, metadata !DIExpression()), !dbg !101
  %16 = call i8* @from_pool(i64 noundef 24), !dbg !102
  %17 = bitcast i8* %16 to %struct.node*, !dbg !102
  store %struct.node* %17, %struct.node** %5, align 8, !dbg !101
  %18 = load %struct.node*, %struct.node** %4, align 8, !dbg !103
  %19 = getelementptr inbounds %struct.node, %struct.node* %18, i32 0, i32 2, !dbg !104
  store i32* @a, i32** %19, align 8, !dbg !105
  %20 = load %struct.node*, %struct.node** %5, align 8, !dbg !106
  %21 = getelementptr inbounds %struct.node, %struct.node* %20, i32 0, i32 2, !dbg !107
  store i32* @b, i32** %21, align 8, !dbg !108
  call void @llvm.dbg.declare(metadata i32** %6, metadata !109, metadata !DIExpression()), !dbg !110
  %22 = load i64, i64* %2, align 8, !dbg !111
  %23 = icmp ne i64 %22, 0, !dbg !111
  br i1 %23, label %24, label %26, !dbg !111

24:                                               ; preds = %1
  %25 = load %struct.node*, %struct.node** %4, align 8, !dbg !112
  br label %28, !dbg !111

26:                                               ; preds = %1
  %27 = load %struct.node*, %struct.node** %5, align 8, !dbg !113
  br label %28, !dbg !111

28:                                               ; preds = %26, %24
  %29 = phi %struct.node* [ %25, %24 ], [ %27, %26 ], !dbg !111
  %30 = call i32* @value_of(%struct.node* noundef %29), !dbg !114
  store i32* %30, i32** %6, align 8, !dbg !110
  ret void, !dbg !115
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @from_chunk(i64 noundef %0) #0 !dbg !116 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !119, metadata !DIExpression()), !dbg !120
  %3 = load %struct.chunk*, %struct.chunk** @chunk, align 8, !dbg !121
  %4 = getelementptr inbounds %struct.chunk, %struct.chunk* %3, i32 0, i32 1, !dbg !122
  %5 = getelementptr inbounds [0 x i8], [0 x i8]* %4, i64 0, i64 0, !dbg !121
  %6 = load i64, i64* %2, align 8, !dbg !123
  %7 = load %struct.chunk*, %struct.chunk** @chunk, align 8, !dbg !124
  %8 = getelementptr inbounds %struct.chunk, %struct.chunk* %7, i32 0, i32 0, !dbg !125
  %9 = load i64, i64* %8, align 8, !dbg !126
  %10 = add i64 %9, %6, !dbg !126
  store i64 %10, i64* %8, align 8, !dbg !126
  %11 = getelementptr inbounds i8, i8* %5, i64 %10, !dbg !127
  ret i8* %11, !dbg !128
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @from_pool(i64 noundef %0) #0 !dbg !129 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !130, metadata !DIExpression()), !dbg !131
  %3 = load i64, i64* %2, align 8, !dbg !132
  %4 = getelementptr inbounds i8, i8* getelementptr inbounds ([4096 x i8], [4096 x i8]* @pool, i64 0, i64 0), i64 %3, !dbg !133
  ret i8* %4, !dbg !134
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @value_of(%struct.node* noundef %0) #0 !dbg !135 {
  %2 = alloca %struct.node*, align 8
  store %struct.node* %0, %struct.node** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %2, metadata !138, metadata !DIExpression()), !dbg !139
  %3 = load %struct.node*, %struct.node** %2, align 8, !dbg !140
  %4 = getelementptr inbounds %struct.node, %struct.node* %3, i32 0, i32 2, !dbg !141
  %5 = load i32*, i32** %4, align 8, !dbg !141
  ret i32* %5, !dbg !142
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @casts() #0 !dbg !143 {
  %1 = alloca %struct.key_event, align 8
  %2 = alloca i32*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.key_event* %1, metadata !146, metadata !DIExpression()), !dbg !153
  %4 = bitcast %struct.key_event* %1 to i8*, !dbg !153
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %4, i8* align 8 bitcast (%struct.key_event* @__const.casts.key to i8*), i64 24, i1 false), !dbg !153
  call void @llvm.dbg.declare(metadata i32** %2, metadata !154, metadata !DIExpression()), !dbg !155
  %5 = bitcast %struct.key_event* %1 to %struct.event*, !dbg !156
  %6 = call i32* @target_of(%struct.event* noundef %5), !dbg !157
  store i32* %6, i32** %2, align 8, !dbg !155
  call void @llvm.dbg.declare(metadata i32** %3, metadata !158, metadata !DIExpression()), !dbg !159
  %7 = call i64 @tag(i64 noundef ptrtoint (i32* @b to i64)), !dbg !160
  %8 = call i64 @untag(i64 noundef %7), !dbg !161
  %9 = inttoptr i64 %8 to i32*, !dbg !162
  store i32* %9, i32** %3, align 8, !dbg !159
  ret void, !dbg !163
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @target_of(%struct.event* noundef %0) #0 !dbg !164 {
  %2 = alloca %struct.event*, align 8
  store %struct.event* %0, %struct.event** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.event** %2, metadata !167, metadata !DIExpression()), !dbg !168
  %3 = load %struct.event*, %struct.event** %2, align 8, !dbg !169
  %4 = getelementptr inbounds %struct.event, %struct.event* %3, i32 0, i32 1, !dbg !170
  %5 = load i32*, i32** %4, align 8, !dbg !170
  ret i32* %5, !dbg !171
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @untag(i64 noundef %0) #0 !dbg !172 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !175, metadata !DIExpression()), !dbg !176
  %3 = load i64, i64* %2, align 8, !dbg !177
  %4 = sub i64 %3, 1, !dbg !178
  ret i64 %4, !dbg !179
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @tag(i64 noundef %0) #0 !dbg !180 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !181, metadata !DIExpression()), !dbg !182
  %3 = load i64, i64* %2, align 8, !dbg !183
  %4 = add i64 %3, 1, !dbg !184
  ret i64 %4, !dbg !185
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @many_casts() #0 !dbg !186 {
  %1 = alloca %struct.mouse_event, align 8
  %2 = alloca %struct.mouse_event, align 8
  %3 = alloca %struct.mouse_event, align 8
  %4 = alloca %struct.mouse_event, align 8
  %5 = alloca %struct.mouse_event, align 8
  %6 = alloca %struct.mouse_event, align 8
  %7 = alloca %struct.mouse_event, align 8
  %8 = alloca %struct.mouse_event, align 8
  %9 = alloca %struct.mouse_event, align 8
  %10 = alloca %struct.key_event, align 8
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %1, metadata !187, metadata !DIExpression()), !dbg !193
  %11 = bitcast %struct.mouse_event* %1 to i8*, !dbg !193
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %11, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e0 to i8*), i64 16, i1 false), !dbg !193
  %12 = bitcast %struct.mouse_event* %1 to %struct.event*, !dbg !193
  call void @target_of_any(%struct.event* noundef %12), !dbg !193
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %2, metadata !194, metadata !DIExpression()), !dbg !195
  %13 = bitcast %struct.mouse_event* %2 to i8*, !dbg !195
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %13, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e1 to i8*), i64 16, i1 false), !dbg !195
  %14 = bitcast %struct.mouse_event* %2 to %struct.event*, !dbg !195
  call void @target_of_any(%struct.event* noundef %14), !dbg !195
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %3, metadata !196, metadata !DIExpression()), !dbg !197
  %15 = bitcast %struct.mouse_event* %3 to i8*, !dbg !197
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %15, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e2 to i8*), i64 16, i1 false), !dbg !197
  %16 = bitcast %struct.mouse_event* %3 to %struct.event*, !dbg !197
  call void @target_of_any(%struct.event* noundef %16), !dbg !197
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %4, metadata !198, metadata !DIExpression()), !dbg !199
  %17 = bitcast %struct.mouse_event* %4 to i8*, !dbg !199
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %17, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e3 to i8*), i64 16, i1 false), !dbg !199
  %18 = bitcast %struct.mouse_event* %4 to %struct.event*, !dbg !199
  call void @target_of_any(%struct.event* noundef %18), !dbg !199
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %5, metadata !200, metadata !DIExpression()), !dbg !201
  %19 = bitcast %struct.mouse_event* %5 to i8*, !dbg !201
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %19, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e4 to i8*), i64 16, i1 false), !dbg !201
  %20 = bitcast %struct.mouse_event* %5 to %struct.event*, !dbg !201
  call void @target_of_any(%struct.event* noundef %20), !dbg !201
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %6, metadata !202, metadata !DIExpression()), !dbg !203
  %21 = bitcast %struct.mouse_event* %6 to i8*, !dbg !203
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %21, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e5 to i8*), i64 16, i1 false), !dbg !203
  %22 = bitcast %struct.mouse_event* %6 to %struct.event*, !dbg !203
  call void @target_of_any(%struct.event* noundef %22), !dbg !203
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %7, metadata !204, metadata !DIExpression()), !dbg !205
  %23 = bitcast %struct.mouse_event* %7 to i8*, !dbg !205
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %23, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e6 to i8*), i64 16, i1 false), !dbg !205
  %24 = bitcast %struct.mouse_event* %7 to %struct.event*, !dbg !205
  call void @target_of_any(%struct.event* noundef %24), !dbg !205
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %8, metadata !206, metadata !DIExpression()), !dbg !207
  %25 = bitcast %struct.mouse_event* %8 to i8*, !dbg !207
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %25, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e7 to i8*), i64 16, i1 false), !dbg !207
  %26 = bitcast %struct.mouse_event* %8 to %struct.event*, !dbg !207
  call void @target_of_any(%struct.event* noundef %26), !dbg !207
  call void @llvm.dbg.declare(metadata %struct.mouse_event* %9, metadata !208, metadata !DIExpression()), !dbg !209
  %27 = bitcast %struct.mouse_event* %9 to i8*, !dbg !209
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %27, i8* align 8 bitcast (%struct.mouse_event* @__const.many_casts.e8 to i8*), i64 16, i1 false), !dbg !209
  %28 = bitcast %struct.mouse_event* %9 to %struct.event*, !dbg !209
  call void @target_of_any(%struct.event* noundef %28), !dbg !209
  call void @llvm.dbg.declare(metadata %struct.key_event* %10, metadata !210, metadata !DIExpression()), !dbg !211
  %29 = bitcast %struct.key_event* %10 to i8*, !dbg !211
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %29, i8* align 8 bitcast (%struct.key_event* @__const.many_casts.key to i8*), i64 24, i1 false), !dbg !211
  %30 = bitcast %struct.key_event* %10 to %struct.event*, !dbg !212
  call void @target_of_any(%struct.event* noundef %30), !dbg !213
  ret void, !dbg !214
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @target_of_any(%struct.event* noundef %0) #0 !dbg !215 {
  %2 = alloca %struct.event*, align 8
  %3 = alloca i32*, align 8
  store %struct.event* %0, %struct.event** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.event** %2, metadata !218, metadata !DIExpression()), !dbg !219
  call void @llvm.dbg.declare(metadata i32** %3, metadata !220, metadata !DIExpression()), !dbg !221
  %4 = load %struct.event*, %struct.event** %2, align 8, !dbg !222
  %5 = getelementptr inbounds %struct.event, %struct.event* %4, i32 0, i32 1, !dbg !223
  %6 = load i32*, i32** %5, align 8, !dbg !223
  store i32* %6, i32** %3, align 8, !dbg !221
  ret void, !dbg !224
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !225 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.node, align 8
  %3 = alloca %struct.boxed, align 8
  %4 = alloca %struct.node, align 8
  %5 = alloca %struct.boxed, align 8
  %6 = alloca %struct.node, align 8
  %7 = alloca %struct.boxed, align 8
  %8 = alloca %struct.node, align 8
  %9 = alloca %struct.boxed, align 8
  %10 = alloca %struct.entry, align 8
  %11 = alloca %struct.node, align 8
  %12 = alloca i32*, align 8
  store i32 0, i32* %1, align 4
  br label %13, !dbg !228

13:                                               ; preds = %0
  call void @llvm.dbg.declare(metadata %struct.node* %2, metadata !229, metadata !DIExpression()), !dbg !231
  %14 = bitcast %struct.node* %2 to i8*, !dbg !231
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %14, i8* align 8 bitcast (%struct.node* @__const.main.node to i8*), i64 24, i1 false), !dbg !231
  call void @llvm.dbg.declare(metadata %struct.boxed* %3, metadata !232, metadata !DIExpression()), !dbg !231
  %15 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 1, !dbg !231
  %16 = getelementptr inbounds [16 x i8], [16 x i8]* %15, i64 0, i64 0, !dbg !231
  %17 = bitcast i8* %16 to i32**, !dbg !231
  store i32* @a, i32** %17, align 8, !dbg !231
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @first, i32 0, i32 0, i32 0)), !dbg !231
  %18 = getelementptr inbounds %struct.node, %struct.node* %2, i32 0, i32 1, !dbg !231
  call void @by_container(%struct.link* noundef %18), !dbg !231
  %19 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 0, !dbg !231
  call void @by_payload(%struct.header* noundef %19), !dbg !231
  br label %20, !dbg !231

20:                                               ; preds = %13
  br label %21, !dbg !245

21:                                               ; preds = %20
  call void @llvm.dbg.declare(metadata %struct.node* %4, metadata !246, metadata !DIExpression()), !dbg !248
  %22 = bitcast %struct.node* %4 to i8*, !dbg !248
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %22, i8* align 8 bitcast (%struct.node* @__const.main.node.1 to i8*), i64 24, i1 false), !dbg !248
  call void @llvm.dbg.declare(metadata %struct.boxed* %5, metadata !249, metadata !DIExpression()), !dbg !248
  %23 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 1, !dbg !248
  %24 = getelementptr inbounds [16 x i8], [16 x i8]* %23, i64 0, i64 0, !dbg !248
  %25 = bitcast i8* %24 to i32**, !dbg !248
  store i32* @b, i32** %25, align 8, !dbg !248
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @second, i32 0, i32 0, i32 0)), !dbg !248
  %26 = getelementptr inbounds %struct.node, %struct.node* %4, i32 0, i32 1, !dbg !248
  call void @by_container(%struct.link* noundef %26), !dbg !248
  %27 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 0, !dbg !248
  call void @by_payload(%struct.header* noundef %27), !dbg !248
  br label %28, !dbg !248

28:                                               ; preds = %21
  br label %29, !dbg !250

29:                                               ; preds = %28
  call void @llvm.dbg.declare(metadata %struct.node* %6, metadata !251, metadata !DIExpression()), !dbg !253
  %30 = bitcast %struct.node* %6 to i8*, !dbg !253
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %30, i8* align 8 bitcast (%struct.node* @__const.main.node.2 to i8*), i64 24, i1 false), !dbg !253
  call void @llvm.dbg.declare(metadata %struct.boxed* %7, metadata !254, metadata !DIExpression()), !dbg !253
  %31 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 1, !dbg !253
  %32 = getelementptr inbounds [16 x i8], [16 x i8]* %31, i64 0, i64 0, !dbg !253
  %33 = bitcast i8* %32 to i32**, !dbg !253
  store i32* @c, i32** %33, align 8, !dbg !253
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @third, i32 0, i32 0, i32 0)), !dbg !253
  %34 = getelementptr inbounds %struct.node, %struct.node* %6, i32 0, i32 1, !dbg !253
  call void @by_container(%struct.link* noundef %34), !dbg !253
  %35 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 0, !dbg !253
  call void @by_payload(%struct.header* noundef %35), !dbg !253
  br label %36, !dbg !253

36:                                               ; preds = %29
  br label %37, !dbg !255

37:                                               ; preds = %36
  call void @llvm.dbg.declare(metadata %struct.node* %8, metadata !256, metadata !DIExpression()), !dbg !258
  %38 = bitcast %struct.node* %8 to i8*, !dbg !258
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %38, i8* align 8 bitcast (%struct.node* @__const.main.node.3 to i8*), i64 24, i1 false), !dbg !258
  call void @llvm.dbg.declare(metadata %struct.boxed* %9, metadata !259, metadata !DIExpression()), !dbg !258
  %39 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 1, !dbg !258
  %40 = getelementptr inbounds [16 x i8], [16 x i8]* %39, i64 0, i64 0, !dbg !258
  %41 = bitcast i8* %40 to i32**, !dbg !258
  store i32* @d, i32** %41, align 8, !dbg !258
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @fourth, i32 0, i32 0, i32 0)), !dbg !258
  %42 = getelementptr inbounds %struct.node, %struct.node* %8, i32 0, i32 1, !dbg !258
  call void @by_container(%struct.link* noundef %42), !dbg !258
  %43 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 0, !dbg !258
  call void @by_payload(%struct.header* noundef %43), !dbg !258
  br label %44, !dbg !258

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata %struct.entry* %10, metadata !260, metadata !DIExpression()), !dbg !261
  %45 = bitcast %struct.entry* %10 to i8*, !dbg !261
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %45, i8* align 8 bitcast (%struct.entry* @__const.main.entry to i8*), i64 16, i1 false), !dbg !261
  call void @llvm.dbg.declare(metadata %struct.node* %11, metadata !262, metadata !DIExpression()), !dbg !263
  %46 = bitcast %struct.node* %11 to i8*, !dbg !263
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %46, i8* align 8 bitcast (%struct.node* @__const.main.node.4 to i8*), i64 24, i1 false), !dbg !263
  %47 = bitcast %struct.node* %11 to i8*, !dbg !264
  %48 = call i8* @identity(i8* noundef %47), !dbg !265
  call void @llvm.dbg.declare(metadata i32** %12, metadata !266, metadata !DIExpression()), !dbg !267
  %49 = bitcast %struct.entry* %10 to i8*, !dbg !268
  %50 = call i8* @identity(i8* noundef %49), !dbg !269
  %51 = bitcast i8* %50 to %struct.entry*, !dbg !270
  %52 = getelementptr inbounds %struct.entry, %struct.entry* %51, i32 0, i32 1, !dbg !271
  %53 = load i32*, i32** %52, align 8, !dbg !271
  store i32* %53, i32** %12, align 8, !dbg !267
  ret i32 0, !dbg !272
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_next_word(i8** noundef %0) #0 !dbg !273 {
  %2 = alloca i8**, align 8
  %3 = alloca i32*, align 8
  store i8** %0, i8*** %2, align 8
  call void @llvm.dbg.declare(metadata i8*** %2, metadata !276, metadata !DIExpression()), !dbg !277
  call void @llvm.dbg.declare(metadata i32** %3, metadata !278, metadata !DIExpression()), !dbg !279
  %4 = load i8**, i8*** %2, align 8, !dbg !280
  %5 = getelementptr inbounds i8*, i8** %4, i64 1, !dbg !280
  %6 = load i8*, i8** %5, align 8, !dbg !280
  %7 = bitcast i8* %6 to i32*, !dbg !280
  store i32* %7, i32** %3, align 8, !dbg !279
  ret void, !dbg !281
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_container(%struct.link* noundef %0) #0 !dbg !282 {
  %2 = alloca %struct.link*, align 8
  %3 = alloca %struct.node*, align 8
  %4 = alloca i32*, align 8
  store %struct.link* %0, %struct.link** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.link** %2, metadata !285, metadata !DIExpression()), !dbg !286
  call void @llvm.dbg.declare(metadata %struct.node** %3, metadata !287, metadata !DIExpression()), !dbg !288
  %5 = load %struct.link*, %struct.link** %2, align 8, !dbg !289
  %6 = bitcast %struct.link* %5 to i8*, !dbg !290
  %7 = getelementptr inbounds i8, i8* %6, i64 -8, !dbg !291
  %8 = bitcast i8* %7 to %struct.node*, !dbg !292
  store %struct.node* %8, %struct.node** %3, align 8, !dbg !288
  call void @llvm.dbg.declare(metadata i32** %4, metadata !293, metadata !DIExpression()), !dbg !294
  %9 = load %struct.node*, %struct.node** %3, align 8, !dbg !295
  %10 = getelementptr inbounds %struct.node, %struct.node* %9, i32 0, i32 2, !dbg !296
  %11 = load i32*, i32** %10, align 8, !dbg !296
  store i32* %11, i32** %4, align 8, !dbg !294
  ret void, !dbg !297
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_payload(%struct.header* noundef %0) #0 !dbg !298 {
  %2 = alloca %struct.header*, align 8
  %3 = alloca i8*, align 8
  %4 = alloca i32*, align 8
  store %struct.header* %0, %struct.header** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.header** %2, metadata !301, metadata !DIExpression()), !dbg !302
  call void @llvm.dbg.declare(metadata i8** %3, metadata !303, metadata !DIExpression()), !dbg !304
  %5 = load %struct.header*, %struct.header** %2, align 8, !dbg !305
  %6 = getelementptr inbounds %struct.header, %struct.header* %5, i64 1, !dbg !306
  %7 = bitcast %struct.header* %6 to i8*, !dbg !305
  store i8* %7, i8** %3, align 8, !dbg !304
  call void @llvm.dbg.declare(metadata i32** %4, metadata !307, metadata !DIExpression()), !dbg !308
  %8 = load i8*, i8** %3, align 8, !dbg !309
  %9 = bitcast i8* %8 to i32**, !dbg !310
  %10 = load i32*, i32** %9, align 8, !dbg !311
  store i32* %10, i32** %4, align 8, !dbg !308
  ret void, !dbg !312
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @identity(i8* noundef %0) #0 !dbg !313 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !316, metadata !DIExpression()), !dbg !317
  %3 = load i8*, i8** %2, align 8, !dbg !318
  ret i8* %3, !dbg !319
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!73, !74, !75, !76, !77, !78, !79}
!llvm.ident = !{!80}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "chunk", scope: !2, file: !3, line: 42, type: !63, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !38, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "crowds.c", directory: ".", checksumkind: CSK_MD5, checksum: "12b93c60d3cd1c5dda90fe81d8a3731c")
!4 = !{!5, !11, !13, !16, !17, !19, !27, !37}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !3, line: 61, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !6, file: !3, line: 61, baseType: !9, size: 64)
!9 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "target", scope: !6, file: !3, line: 61, baseType: !11, size: 64, offset: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !14, line: 90, baseType: !15)
!14 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!15 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 9, size: 128, elements: !21)
!21 = !{!22, !26}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !20, file: !3, line: 9, baseType: !23, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !25)
!25 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !20, file: !3, line: 9, baseType: !11, size: 64, offset: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 10, size: 192, elements: !29)
!29 = !{!30, !31, !36}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !28, file: !3, line: 10, baseType: !9, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !28, file: !3, line: 10, baseType: !32, size: 64, offset: 64)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !3, line: 8, size: 64, elements: !33)
!33 = !{!34}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !32, file: !3, line: 8, baseType: !35, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !28, file: !3, line: 10, baseType: !11, size: 64, offset: 128)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!38 = !{!39, !41, !43, !45, !0, !47, !52, !57, !59, !61}
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!41 = !DIGlobalVariableExpression(var: !42, expr: !DIExpression())
!42 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!43 = !DIGlobalVariableExpression(var: !44, expr: !DIExpression())
!44 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!47 = !DIGlobalVariableExpression(var: !48, expr: !DIExpression())
!48 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 43, type: !49, isLocal: true, isDefinition: true)
!49 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 32768, elements: !50)
!50 = !{!51}
!51 = !DISubrange(count: 4096)
!52 = !DIGlobalVariableExpression(var: !53, expr: !DIExpression())
!53 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 14, type: !54, isLocal: true, isDefinition: true)
!54 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 256, elements: !55)
!55 = !{!56}
!56 = !DISubrange(count: 2)
!57 = !DIGlobalVariableExpression(var: !58, expr: !DIExpression())
!58 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 14, type: !54, isLocal: true, isDefinition: true)
!59 = !DIGlobalVariableExpression(var: !60, expr: !DIExpression())
!60 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 15, type: !54, isLocal: true, isDefinition: true)
!61 = !DIGlobalVariableExpression(var: !62, expr: !DIExpression())
!62 = distinct !DIGlobalVariable(name: "fourth", scope: !2, file: !3, line: 15, type: !54, isLocal: true, isDefinition: true)
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !64, size: 64)
!64 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 41, size: 64, elements: !65)
!65 = !{!66, !69}
!66 = !DIDerivedType(tag: DW_TAG_member, name: "used", scope: !64, file: !3, line: 41, baseType: !67, size: 64)
!67 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !68, line: 46, baseType: !15)
!68 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!69 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !64, file: !3, line: 41, baseType: !70, offset: 64)
!70 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, elements: !71)
!71 = !{!72}
!72 = !DISubrange(count: -1)
!73 = !{i32 7, !"Dwarf Version", i32 5}
!74 = !{i32 2, !"Debug Info Version", i32 3}
!75 = !{i32 1, !"wchar_size", i32 4}
!76 = !{i32 7, !"PIC Level", i32 2}
!77 = !{i32 7, !"PIE Level", i32 2}
!78 = !{i32 7, !"uwtable", i32 1}
!79 = !{i32 7, !"frame-pointer", i32 2}
!80 = !{!"Debian clang version 14.0.6"}
!81 = distinct !DISubprogram(name: "arenas", scope: !3, file: !3, line: 49, type: !82, scopeLine: 49, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !84)
!82 = !DISubroutineType(types: !83)
!83 = !{null, !67}
!84 = !{}
!85 = !DILocalVariable(name: "size", arg: 1, scope: !81, file: !3, line: 49, type: !67)
!86 = !DILocation(line: 49, column: 20, scope: !81)
!87 = !DILocalVariable(name: "fresh", scope: !81, file: !3, line: 50, type: !63)
!88 = !DILocation(line: 50, column: 19, scope: !81)
!89 = !DILocation(line: 50, column: 50, scope: !81)
!90 = !DILocation(line: 50, column: 48, scope: !81)
!91 = !DILocation(line: 50, column: 27, scope: !81)
!92 = !DILocation(line: 51, column: 5, scope: !81)
!93 = !DILocation(line: 51, column: 12, scope: !81)
!94 = !DILocation(line: 51, column: 17, scope: !81)
!95 = !DILocation(line: 52, column: 13, scope: !81)
!96 = !DILocation(line: 52, column: 11, scope: !81)
!97 = !DILocalVariable(name: "carved", scope: !81, file: !3, line: 53, type: !27)
!98 = !DILocation(line: 53, column: 18, scope: !81)
!99 = !DILocation(line: 53, column: 27, scope: !81)
!100 = !DILocalVariable(name: "pooled", scope: !81, file: !3, line: 53, type: !27)
!101 = !DILocation(line: 53, column: 56, scope: !81)
!102 = !DILocation(line: 53, column: 65, scope: !81)
!103 = !DILocation(line: 54, column: 5, scope: !81)
!104 = !DILocation(line: 54, column: 13, scope: !81)
!105 = !DILocation(line: 54, column: 19, scope: !81)
!106 = !DILocation(line: 55, column: 5, scope: !81)
!107 = !DILocation(line: 55, column: 13, scope: !81)
!108 = !DILocation(line: 55, column: 19, scope: !81)
!109 = !DILocalVariable(name: "value", scope: !81, file: !3, line: 56, type: !11)
!110 = !DILocation(line: 56, column: 10, scope: !81)
!111 = !DILocation(line: 56, column: 27, scope: !81)
!112 = !DILocation(line: 56, column: 34, scope: !81)
!113 = !DILocation(line: 56, column: 43, scope: !81)
!114 = !DILocation(line: 56, column: 18, scope: !81)
!115 = !DILocation(line: 57, column: 1, scope: !81)
!116 = distinct !DISubprogram(name: "from_chunk", scope: !3, file: !3, line: 45, type: !117, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!117 = !DISubroutineType(types: !118)
!118 = !{!18, !67}
!119 = !DILocalVariable(name: "size", arg: 1, scope: !116, file: !3, line: 45, type: !67)
!120 = !DILocation(line: 45, column: 32, scope: !116)
!121 = !DILocation(line: 45, column: 47, scope: !116)
!122 = !DILocation(line: 45, column: 54, scope: !116)
!123 = !DILocation(line: 45, column: 77, scope: !116)
!124 = !DILocation(line: 45, column: 62, scope: !116)
!125 = !DILocation(line: 45, column: 69, scope: !116)
!126 = !DILocation(line: 45, column: 74, scope: !116)
!127 = !DILocation(line: 45, column: 59, scope: !116)
!128 = !DILocation(line: 45, column: 40, scope: !116)
!129 = distinct !DISubprogram(name: "from_pool", scope: !3, file: !3, line: 46, type: !117, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!130 = !DILocalVariable(name: "size", arg: 1, scope: !129, file: !3, line: 46, type: !67)
!131 = !DILocation(line: 46, column: 31, scope: !129)
!132 = !DILocation(line: 46, column: 53, scope: !129)
!133 = !DILocation(line: 46, column: 51, scope: !129)
!134 = !DILocation(line: 46, column: 39, scope: !129)
!135 = distinct !DISubprogram(name: "value_of", scope: !3, file: !3, line: 47, type: !136, scopeLine: 47, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!136 = !DISubroutineType(types: !137)
!137 = !{!11, !27}
!138 = !DILocalVariable(name: "node", arg: 1, scope: !135, file: !3, line: 47, type: !27)
!139 = !DILocation(line: 47, column: 35, scope: !135)
!140 = !DILocation(line: 47, column: 50, scope: !135)
!141 = !DILocation(line: 47, column: 56, scope: !135)
!142 = !DILocation(line: 47, column: 43, scope: !135)
!143 = distinct !DISubprogram(name: "casts", scope: !3, file: !3, line: 67, type: !144, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !84)
!144 = !DISubroutineType(types: !145)
!145 = !{null}
!146 = !DILocalVariable(name: "key", scope: !143, file: !3, line: 68, type: !147)
!147 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "key_event", file: !3, line: 62, size: 192, elements: !148)
!148 = !{!149, !150, !151, !152}
!149 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !147, file: !3, line: 62, baseType: !12, size: 32)
!150 = !DIDerivedType(tag: DW_TAG_member, name: "flags", scope: !147, file: !3, line: 62, baseType: !12, size: 32, offset: 32)
!151 = !DIDerivedType(tag: DW_TAG_member, name: "target", scope: !147, file: !3, line: 62, baseType: !11, size: 64, offset: 64)
!152 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !147, file: !3, line: 62, baseType: !25, size: 8, offset: 128)
!153 = !DILocation(line: 68, column: 22, scope: !143)
!154 = !DILocalVariable(name: "target", scope: !143, file: !3, line: 69, type: !11)
!155 = !DILocation(line: 69, column: 10, scope: !143)
!156 = !DILocation(line: 69, column: 29, scope: !143)
!157 = !DILocation(line: 69, column: 19, scope: !143)
!158 = !DILocalVariable(name: "untagged", scope: !143, file: !3, line: 70, type: !11)
!159 = !DILocation(line: 70, column: 10, scope: !143)
!160 = !DILocation(line: 70, column: 34, scope: !143)
!161 = !DILocation(line: 70, column: 28, scope: !143)
!162 = !DILocation(line: 70, column: 21, scope: !143)
!163 = !DILocation(line: 71, column: 1, scope: !143)
!164 = distinct !DISubprogram(name: "target_of", scope: !3, file: !3, line: 63, type: !165, scopeLine: 63, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!165 = !DISubroutineType(types: !166)
!166 = !{!11, !5}
!167 = !DILocalVariable(name: "event", arg: 1, scope: !164, file: !3, line: 63, type: !5)
!168 = !DILocation(line: 63, column: 37, scope: !164)
!169 = !DILocation(line: 63, column: 53, scope: !164)
!170 = !DILocation(line: 63, column: 60, scope: !164)
!171 = !DILocation(line: 63, column: 46, scope: !164)
!172 = distinct !DISubprogram(name: "untag", scope: !3, file: !3, line: 65, type: !173, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!173 = !DISubroutineType(types: !174)
!174 = !{!13, !13}
!175 = !DILocalVariable(name: "word", arg: 1, scope: !172, file: !3, line: 65, type: !13)
!176 = !DILocation(line: 65, column: 34, scope: !172)
!177 = !DILocation(line: 65, column: 49, scope: !172)
!178 = !DILocation(line: 65, column: 54, scope: !172)
!179 = !DILocation(line: 65, column: 42, scope: !172)
!180 = distinct !DISubprogram(name: "tag", scope: !3, file: !3, line: 64, type: !173, scopeLine: 64, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!181 = !DILocalVariable(name: "word", arg: 1, scope: !180, file: !3, line: 64, type: !13)
!182 = !DILocation(line: 64, column: 32, scope: !180)
!183 = !DILocation(line: 64, column: 47, scope: !180)
!184 = !DILocation(line: 64, column: 52, scope: !180)
!185 = !DILocation(line: 64, column: 40, scope: !180)
!186 = distinct !DISubprogram(name: "many_casts", scope: !3, file: !3, line: 82, type: !144, scopeLine: 82, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !84)
!187 = !DILocalVariable(name: "e0", scope: !186, file: !3, line: 83, type: !188)
!188 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "mouse_event", file: !3, line: 74, size: 128, elements: !189)
!189 = !{!190, !191, !192}
!190 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !188, file: !3, line: 74, baseType: !12, size: 32)
!191 = !DIDerivedType(tag: DW_TAG_member, name: "buttons", scope: !188, file: !3, line: 74, baseType: !12, size: 32, offset: 32)
!192 = !DIDerivedType(tag: DW_TAG_member, name: "target", scope: !188, file: !3, line: 74, baseType: !11, size: 64, offset: 64)
!193 = !DILocation(line: 83, column: 5, scope: !186)
!194 = !DILocalVariable(name: "e1", scope: !186, file: !3, line: 83, type: !188)
!195 = !DILocation(line: 83, column: 15, scope: !186)
!196 = !DILocalVariable(name: "e2", scope: !186, file: !3, line: 83, type: !188)
!197 = !DILocation(line: 83, column: 25, scope: !186)
!198 = !DILocalVariable(name: "e3", scope: !186, file: !3, line: 83, type: !188)
!199 = !DILocation(line: 83, column: 35, scope: !186)
!200 = !DILocalVariable(name: "e4", scope: !186, file: !3, line: 83, type: !188)
!201 = !DILocation(line: 83, column: 45, scope: !186)
!202 = !DILocalVariable(name: "e5", scope: !186, file: !3, line: 83, type: !188)
!203 = !DILocation(line: 83, column: 55, scope: !186)
!204 = !DILocalVariable(name: "e6", scope: !186, file: !3, line: 83, type: !188)
!205 = !DILocation(line: 83, column: 65, scope: !186)
!206 = !DILocalVariable(name: "e7", scope: !186, file: !3, line: 83, type: !188)
!207 = !DILocation(line: 83, column: 75, scope: !186)
!208 = !DILocalVariable(name: "e8", scope: !186, file: !3, line: 83, type: !188)
!209 = !DILocation(line: 83, column: 85, scope: !186)
!210 = !DILocalVariable(name: "key", scope: !186, file: !3, line: 84, type: !147)
!211 = !DILocation(line: 84, column: 22, scope: !186)
!212 = !DILocation(line: 85, column: 19, scope: !186)
!213 = !DILocation(line: 85, column: 5, scope: !186)
!214 = !DILocation(line: 86, column: 1, scope: !186)
!215 = distinct !DISubprogram(name: "target_of_any", scope: !3, file: !3, line: 75, type: !216, scopeLine: 75, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!216 = !DISubroutineType(types: !217)
!217 = !{null, !5}
!218 = !DILocalVariable(name: "event", arg: 1, scope: !215, file: !3, line: 75, type: !5)
!219 = !DILocation(line: 75, column: 41, scope: !215)
!220 = !DILocalVariable(name: "target", scope: !215, file: !3, line: 76, type: !11)
!221 = !DILocation(line: 76, column: 10, scope: !215)
!222 = !DILocation(line: 76, column: 19, scope: !215)
!223 = !DILocation(line: 76, column: 26, scope: !215)
!224 = !DILocation(line: 77, column: 1, scope: !215)
!225 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 88, type: !226, scopeLine: 88, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !84)
!226 = !DISubroutineType(types: !227)
!227 = !{!12}
!228 = !DILocation(line: 89, column: 5, scope: !225)
!229 = !DILocalVariable(name: "node", scope: !230, file: !3, line: 89, type: !28)
!230 = distinct !DILexicalBlock(scope: !225, file: !3, line: 89, column: 5)
!231 = !DILocation(line: 89, column: 5, scope: !230)
!232 = !DILocalVariable(name: "boxed", scope: !230, file: !3, line: 89, type: !233)
!233 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "boxed", file: !3, line: 12, size: 256, elements: !234)
!234 = !{!235, !241}
!235 = !DIDerivedType(tag: DW_TAG_member, name: "header", scope: !233, file: !3, line: 12, baseType: !236, size: 128)
!236 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !3, line: 11, size: 128, elements: !237)
!237 = !{!238, !240}
!238 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !236, file: !3, line: 11, baseType: !239, size: 64)
!239 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !236, size: 64)
!240 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !236, file: !3, line: 11, baseType: !239, size: 64, offset: 64)
!241 = !DIDerivedType(tag: DW_TAG_member, name: "storage", scope: !233, file: !3, line: 12, baseType: !242, size: 128, offset: 128)
!242 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 128, elements: !243)
!243 = !{!244}
!244 = !DISubrange(count: 16)
!245 = !DILocation(line: 90, column: 5, scope: !225)
!246 = !DILocalVariable(name: "node", scope: !247, file: !3, line: 90, type: !28)
!247 = distinct !DILexicalBlock(scope: !225, file: !3, line: 90, column: 5)
!248 = !DILocation(line: 90, column: 5, scope: !247)
!249 = !DILocalVariable(name: "boxed", scope: !247, file: !3, line: 90, type: !233)
!250 = !DILocation(line: 91, column: 5, scope: !225)
!251 = !DILocalVariable(name: "node", scope: !252, file: !3, line: 91, type: !28)
!252 = distinct !DILexicalBlock(scope: !225, file: !3, line: 91, column: 5)
!253 = !DILocation(line: 91, column: 5, scope: !252)
!254 = !DILocalVariable(name: "boxed", scope: !252, file: !3, line: 91, type: !233)
!255 = !DILocation(line: 92, column: 5, scope: !225)
!256 = !DILocalVariable(name: "node", scope: !257, file: !3, line: 92, type: !28)
!257 = distinct !DILexicalBlock(scope: !225, file: !3, line: 92, column: 5)
!258 = !DILocation(line: 92, column: 5, scope: !257)
!259 = !DILocalVariable(name: "boxed", scope: !257, file: !3, line: 92, type: !233)
!260 = !DILocalVariable(name: "entry", scope: !225, file: !3, line: 93, type: !20)
!261 = !DILocation(line: 93, column: 18, scope: !225)
!262 = !DILocalVariable(name: "node", scope: !225, file: !3, line: 94, type: !28)
!263 = !DILocation(line: 94, column: 17, scope: !225)
!264 = !DILocation(line: 95, column: 14, scope: !225)
!265 = !DILocation(line: 95, column: 5, scope: !225)
!266 = !DILocalVariable(name: "mixed", scope: !225, file: !3, line: 96, type: !11)
!267 = !DILocation(line: 96, column: 10, scope: !225)
!268 = !DILocation(line: 96, column: 44, scope: !225)
!269 = !DILocation(line: 96, column: 35, scope: !225)
!270 = !DILocation(line: 96, column: 19, scope: !225)
!271 = !DILocation(line: 96, column: 54, scope: !225)
!272 = !DILocation(line: 97, column: 5, scope: !225)
!273 = distinct !DISubprogram(name: "by_next_word", scope: !3, file: !3, line: 17, type: !274, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!274 = !DISubroutineType(types: !275)
!275 = !{null, !17}
!276 = !DILocalVariable(name: "name", arg: 1, scope: !273, file: !3, line: 17, type: !17)
!277 = !DILocation(line: 17, column: 33, scope: !273)
!278 = !DILocalVariable(name: "value", scope: !273, file: !3, line: 18, type: !11)
!279 = !DILocation(line: 18, column: 10, scope: !273)
!280 = !DILocation(line: 18, column: 18, scope: !273)
!281 = !DILocation(line: 19, column: 1, scope: !273)
!282 = distinct !DISubprogram(name: "by_container", scope: !3, file: !3, line: 21, type: !283, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!283 = !DISubroutineType(types: !284)
!284 = !{null, !35}
!285 = !DILocalVariable(name: "link", arg: 1, scope: !282, file: !3, line: 21, type: !35)
!286 = !DILocation(line: 21, column: 39, scope: !282)
!287 = !DILocalVariable(name: "node", scope: !282, file: !3, line: 22, type: !27)
!288 = !DILocation(line: 22, column: 18, scope: !282)
!289 = !DILocation(line: 22, column: 49, scope: !282)
!290 = !DILocation(line: 22, column: 41, scope: !282)
!291 = !DILocation(line: 22, column: 54, scope: !282)
!292 = !DILocation(line: 22, column: 25, scope: !282)
!293 = !DILocalVariable(name: "value", scope: !282, file: !3, line: 23, type: !11)
!294 = !DILocation(line: 23, column: 10, scope: !282)
!295 = !DILocation(line: 23, column: 18, scope: !282)
!296 = !DILocation(line: 23, column: 24, scope: !282)
!297 = !DILocation(line: 24, column: 1, scope: !282)
!298 = distinct !DISubprogram(name: "by_payload", scope: !3, file: !3, line: 26, type: !299, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!299 = !DISubroutineType(types: !300)
!300 = !{null, !239}
!301 = !DILocalVariable(name: "header", arg: 1, scope: !298, file: !3, line: 26, type: !239)
!302 = !DILocation(line: 26, column: 39, scope: !298)
!303 = !DILocalVariable(name: "payload", scope: !298, file: !3, line: 27, type: !18)
!304 = !DILocation(line: 27, column: 11, scope: !298)
!305 = !DILocation(line: 27, column: 21, scope: !298)
!306 = !DILocation(line: 27, column: 28, scope: !298)
!307 = !DILocalVariable(name: "value", scope: !298, file: !3, line: 28, type: !11)
!308 = !DILocation(line: 28, column: 10, scope: !298)
!309 = !DILocation(line: 28, column: 27, scope: !298)
!310 = !DILocation(line: 28, column: 19, scope: !298)
!311 = !DILocation(line: 28, column: 18, scope: !298)
!312 = !DILocation(line: 29, column: 1, scope: !298)
!313 = distinct !DISubprogram(name: "identity", scope: !3, file: !3, line: 59, type: !314, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !84)
!314 = !DISubroutineType(types: !315)
!315 = !{!18, !18}
!316 = !DILocalVariable(name: "pointer", arg: 1, scope: !313, file: !3, line: 59, type: !18)
!317 = !DILocation(line: 59, column: 29, scope: !313)
!318 = !DILocation(line: 59, column: 47, scope: !313)
!319 = !DILocation(line: 59, column: 40, scope: !313)
