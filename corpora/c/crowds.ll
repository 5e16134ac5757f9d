; ModuleID = 'crowds.c'
source_filename = "crowds.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.chunk = type { i64, [0 x i8] }
%struct.node = type { i64, %struct.link, i32* }
%struct.link = type { %struct.link* }
%struct.entry = type { i8*, i32* }
%struct.boxed = type { %struct.header, [16 x i8] }
%struct.header = type { %struct.header*, %struct.header* }

@chunk = internal global %struct.chunk* null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !31
@b = dso_local global i32 0, align 4, !dbg !33
@__const.main.node = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @a }, align 8
@first = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, %struct.entry zeroinitializer], align 16, !dbg !44
@__const.main.node.1 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @b }, align 8
@second = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.5, i32 0, i32 0), i32* @b }, %struct.entry zeroinitializer], align 16, !dbg !49
@c = dso_local global i32 0, align 4, !dbg !35
@__const.main.node.2 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @c }, align 8
@third = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.6, i32 0, i32 0), i32* @c }, %struct.entry zeroinitializer], align 16, !dbg !51
@d = dso_local global i32 0, align 4, !dbg !37
@__const.main.node.3 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @d }, align 8
@fourth = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.7, i32 0, i32 0), i32* @d }, %struct.entry zeroinitializer], align 16, !dbg !53
@.str = private unnamed_addr constant [2 x i8] c"a\00", align 1
@__const.main.entry = private unnamed_addr constant %struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, align 8
@__const.main.node.4 = private unnamed_addr constant %struct.node { i64 0, %struct.link { %struct.link* bitcast (i32* @b to %struct.link*) }, i32* @c }, align 8
@pool = internal global [4096 x i8] zeroinitializer, align 16, !dbg !39
@.str.5 = private unnamed_addr constant [2 x i8] c"b\00", align 1
@.str.6 = private unnamed_addr constant [2 x i8] c"c\00", align 1
@.str.7 = private unnamed_addr constant [2 x i8] c"d\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @arenas(i64 noundef %0) #0 !dbg !74 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.chunk*, align 8
  %4 = alloca %struct.node*, align 8
  %5 = alloca %struct.node*, align 8
  %6 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !78, metadata !DIExpression()), !dbg !79
  call void @llvm.dbg.declare(metadata %struct.chunk** %3, metadata !80, metadata !DIExpression()), !dbg !81
  %7 = load i64, i64* %2, align 8, !dbg !82
  %8 = add i64 8, %7, !dbg !83
  %9 = call noalias i8* @malloc(i64 noundef %8) #4, !dbg !84
  %10 = bitcast i8* %9 to %struct.chunk*, !dbg !84
  store %struct.chunk* %10, %struct.chunk** %3, align 8, !dbg !81
  %11 = load %struct.chunk*, %struct.chunk** %3, align 8, !dbg !85
  %12 = getelementptr inbounds %struct.chunk, %struct.chunk* %11, i32 0, i32 0, !dbg !86
  store i64 0, i64* %12, align 8, !dbg !87
  %13 = load %struct.chunk*, %struct.chunk** %3, align 8, !dbg !88
  store %struct.chunk* %13, %struct.chunk** @chunk, align 8, !dbg !89
  call void @llvm.dbg.declare(metadata %struct.node** %4, metadata !90, metadata !DIExpression()), !dbg !91
  %14 = call i8* @from_chunk(i64 noundef 24), !dbg !92
  %15 = bitcast i8* %14 to %struct.node*, !dbg !92
  store %struct.node* %15, %struct.node** %4, align 8, !dbg !91
  call void @llvm.dbg.declare(metadata %struct.node** %5, metadata !93, metadata !DIExpression()), !dbg !94
  %16 = call i8* @from_pool(i64 noundef 24), !dbg !95
  %17 = bitcast i8* %16 to %struct.node*, !dbg !95
  store %struct.node* %17, %struct.node** %5, align 8, !dbg !94
  %18 = load %struct.node*, %struct.node** %4, align 8, !dbg !96
  %19 = getelementptr inbounds %struct.node, %struct.node* %18, i32 0, i32 2, !dbg !97
  store i32* @a, i32** %19, align 8, !dbg !98
  %20 = load %struct.node*, %struct.node** %5, align 8, !dbg !99
  %21 = getelementptr inbounds %struct.node, %struct.node* %20, i32 0, i32 2, !dbg !100
  store i32* @b, i32** %21, align 8, !dbg !101
  call void @llvm.dbg.declare(metadata i32** %6, metadata !102, metadata !DIExpression()), !dbg !103
  %22 = load i64, i64* %2, align 8, !dbg !104
  %23 = icmp ne i64 %22, 0, !dbg !104
  br i1 %23, label %24, label %26, !dbg !104

24:                                               ; preds = %1
  %25 = load %struct.node*, %struct.node** %4, align 8, !dbg !105
  br label %28, !dbg !104

26:                                               ; preds = %1
  %27 = load %struct.node*, %struct.node** %5, align 8, !dbg !106
  br label %28, !dbg !104

28:                                               ; preds = %26, %24
  %29 = phi %struct.node* [ %25, %24 ], [ %27, %26 ], !dbg !104
  %30 = call i32* @value_of(%struct.node* noundef %29), !dbg !107
  store i32* %30, i32** %6, align 8, !dbg !103
  ret void, !dbg !108
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @from_chunk(i64 noundef %0) #0 !dbg !109 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !112, metadata !DIExpression()), !dbg !113
  %3 = load %struct.chunk*, %struct.chunk** @chunk, align 8, !dbg !114
  %4 = getelementptr inbounds %struct.chunk, %struct.chunk* %3, i32 0, i32 1, !dbg !115
  %5 = getelementptr inbounds [0 x i8], [0 x i8]* %4, i64 0, i64 0, !dbg !114
  %6 = load i64, i64* %2, align 8, !dbg !116
  %7 = load %struct.chunk*, %struct.chunk** @chunk, align 8, !dbg !117
  %8 = getelementptr inbounds %struct.chunk, %struct.chunk* %7, i32 0, i32 0, !dbg !118
  %9 = load i64, i64* %8, align 8, !dbg !119
  %10 = add i64 %9, %6, !dbg !119
  store i64 %10, i64* %8, align 8, !dbg !119
  %11 = getelementptr inbounds i8, i8* %5, i64 %10, !dbg !120
  ret i8* %11, !dbg !121
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @from_pool(i64 noundef %0) #0 !dbg !122 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !123, metadata !DIExpression()), !dbg !124
  %3 = load i64, i64* %2, align 8, !dbg !125
  %4 = getelementptr inbounds i8, i8* getelementptr inbounds ([4096 x i8], [4096 x i8]* @pool, i64 0, i64 0), i64 %3, !dbg !126
  ret i8* %4, !dbg !127
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @value_of(%struct.node* noundef %0) #0 !dbg !128 {
  %2 = alloca %struct.node*, align 8
  store %struct.node* %0, %struct.node** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %2, metadata !131, metadata !DIExpression()), !dbg !132
  %3 = load %struct.node*, %struct.node** %2, align 8, !dbg !133
  %4 = getelementptr inbounds %struct.node, %struct.node* %3, i32 0, i32 2, !dbg !134
  %5 = load i32*, i32** %4, align 8, !dbg !134
  ret i32* %5, !dbg !135
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !136 {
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
  br label %13, !dbg !139

13:                                               ; preds = %0
  call void @llvm.dbg.declare(metadata %struct.node* %2, metadata !140, metadata !DIExpression()), !dbg !142
  %14 = bitcast %struct.node* %2 to i8*, !dbg !142
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %14, i8* align 8 bitcast (%struct.node* @__const.main.node to i8*), i64 24, i1 false), !dbg !142
  call void @llvm.dbg.declare(metadata %struct.boxed* %3, metadata !143, metadata !DIExpression()), !dbg !142
  %15 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 1, !dbg !142
  %16 = getelementptr inbounds [16 x i8], [16 x i8]* %15, i64 0, i64 0, !dbg !142
  %17 = bitcast i8* %16 to i32**, !dbg !142
  store i32* @a, i32** %17, align 8, !dbg !142
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @first, i32 0, i32 0, i32 0)), !dbg !142
  %18 = getelementptr inbounds %struct.node, %struct.node* %2, i32 0, i32 1, !dbg !142
  call void @by_container(%struct.link* noundef %18), !dbg !142
  %19 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 0, !dbg !142
  call void @by_payload(%struct.header* noundef %19), !dbg !142
  br label %20, !dbg !142

20:                                               ; preds = %13
  br label %21, !dbg !156

21:                                               ; preds = %20
  call void @llvm.dbg.declare(metadata %struct.node* %4, metadata !157, metadata !DIExpression()), !dbg !159
  %22 = bitcast %struct.node* %4 to i8*, !dbg !159
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %22, i8* align 8 bitcast (%struct.node* @__const.main.node.1 to i8*), i64 24, i1 false), !dbg !159
  call void @llvm.dbg.declare(metadata %struct.boxed* %5, metadata !160, metadata !DIExpression()), !dbg !159
  %23 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 1, !dbg !159
  %24 = getelementptr inbounds [16 x i8], [16 x i8]* %23, i64 0, i64 0, !dbg !159
  %25 = bitcast i8* %24 to i32**, !dbg !159
  store i32* @b, i32** %25, align 8, !dbg !159
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @second, i32 0, i32 0, i32 0)), !dbg !159
  %26 = getelementptr inbounds %struct.node, %struct.node* %4, i32 0, i32 1, !dbg !159
  call void @by_container(%struct.link* noundef %26), !dbg !159
  %27 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 0, !dbg !159
  call void @by_payload(%struct.header* noundef %27), !dbg !159
  br label %28, !dbg !159

28:                                               ; preds = %21
  br label %29, !dbg !161

29:                                               ; preds = %28
  call void @llvm.dbg.declare(metadata %struct.node* %6, metadata !162, metadata !DIExpression()), !dbg !164
  %30 = bitcast %struct.node* %6 to i8*, !dbg !164
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %30, i8* align 8 bitcast (%struct.node* @__const.main.node.2 to i8*), i64 24, i1 false), !dbg !164
  call void @llvm.dbg.declare(metadata %struct.boxed* %7, metadata !165, metadata !DIExpression()), !dbg !164
  %31 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 1, !dbg !164
  %32 = getelementptr inbounds [16 x i8], [16 x i8]* %31, i64 0, i64 0, !dbg !164
  %33 = bitcast i8* %32 to i32**, !dbg !164
  store i32* @c, i32** %33, align 8, !dbg !164
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @third, i32 0, i32 0, i32 0)), !dbg !164
  %34 = getelementptr inbounds %struct.node, %struct.node* %6, i32 0, i32 1, !dbg !164
  call void @by_container(%struct.link* noundef %34), !dbg !164
  %35 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 0, !dbg !164
  call void @by_payload(%struct.header* noundef %35), !dbg !164
  br label %36, !dbg !164

36:                                               ; preds = %29
  br label %37, !dbg !166

37:                                               ; preds = %36
  call void @llvm.dbg.declare(metadata %struct.node* %8, metadata !167, metadata !DIExpression()), !dbg !169
  %38 = bitcast %struct.node* %8 to i8*, !dbg !169
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %38, i8* align 8 bitcast (%struct.node* @__const.main.node.3 to i8*), i64 24, i1 false), !dbg !169
  call void @llvm.dbg.declare(metadata %struct.boxed* %9, metadata !170, metadata !DIExpression()), !dbg !169
  %39 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 1, !dbg !169
  %40 = getelementptr inbounds [16 x i8], [16 x i8]* %39, i64 0, i64 0, !dbg !169
  %41 = bitcast i8* %40 to i32**, !dbg !169
  store i32* @d, i32** %41, align 8, !dbg !169
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @fourth, i32 0, i32 0, i32 0)), !dbg !169
  %42 = getelementptr inbounds %struct.node, %struct.node* %8, i32 0, i32 1, !dbg !169
  call void @by_container(%struct.link* noundef %42), !dbg !169
  %43 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 0, !dbg !169
  call void @by_payload(%struct.header* noundef %43), !dbg !169
  br label %44, !dbg !169

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata %struct.entry* %10, metadata !171, metadata !DIExpression()), !dbg !172
  %45 = bitcast %struct.entry* %10 to i8*, !dbg !172
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %45, i8* align 8 bitcast (%struct.entry* @__const.main.entry to i8*), i64 16, i1 false), !dbg !172
  call void @llvm.dbg.declare(metadata %struct.node* %11, metadata !173, metadata !DIExpression()), !dbg !174
  %46 = bitcast %struct.node* %11 to i8*, !dbg !174
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %46, i8* align 8 bitcast (%struct.node* @__const.main.node.4 to i8*), i64 24, i1 false), !dbg !174
  %47 = bitcast %struct.node* %11 to i8*, !dbg !175
  %48 = call i8* @identity(i8* noundef %47), !dbg !176
  call void @llvm.dbg.declare(metadata i32** %12, metadata !177, metadata !DIExpression()), !dbg !178
  %49 = bitcast %struct.entry* %10 to i8*, !dbg !179
  %50 = call i8* @identity(i8* noundef %49), !dbg !180
  %51 = bitcast i8* %50 to %struct.entry*, !dbg !181
  %52 = getelementptr inbounds %struct.entry, %struct.entry* %51, i32 0, i32 1, !dbg !182
  %53 = load i32*, i32** %52, align 8, !dbg !182
  store i32* %53, i32** %12, align 8, !dbg !178
  ret i32 0, !dbg !183
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_next_word(i8** noundef %0) #0 !dbg !184 {
  %2 = alloca i8**, align 8
  %3 = alloca i32*, align 8
  store i8** %0, i8*** %2, align 8
  call void @llvm.dbg.declare(metadata i8*** %2, metadata !187, metadata !DIExpression()), !dbg !188
  call void @llvm.dbg.declare(metadata i32** %3, metadata !189, metadata !DIExpression()), !dbg !190
  %4 = load i8**, i8*** %2, align 8, !dbg !191
  %5 = getelementptr inbounds i8*, i8** %4, i64 1, !dbg !191
  %6 = load i8*, i8** %5, align 8, !dbg !191
  %7 = bitcast i8* %6 to i32*, !dbg !191
  store i32* %7, i32** %3, align 8, !dbg !190
  ret void, !dbg !192
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_container(%struct.link* noundef %0) #0 !dbg !193 {
  %2 = alloca %struct.link*, align 8
  %3 = alloca %struct.node*, align 8
  %4 = alloca i32*, align 8
  store %struct.link* %0, %struct.link** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.link** %2, metadata !196, metadata !DIExpression()), !dbg !197
  call void @llvm.dbg.declare(metadata %struct.node** %3, metadata !198, metadata !DIExpression()), !dbg !199
  %5 = load %struct.link*, %struct.link** %2, align 8, !dbg !200
  %6 = bitcast %struct.link* %5 to i8*, !dbg !201
  %7 = getelementptr inbounds i8, i8* %6, i64 -8, !dbg !202
  %8 = bitcast i8* %7 to %struct.node*, !dbg !203
  store %struct.node* %8, %struct.node** %3, align 8, !dbg !199
  call void @llvm.dbg.declare(metadata i32** %4, metadata !204, metadata !DIExpression()), !dbg !205
  %9 = load %struct.node*, %struct.node** %3, align 8, !dbg !206
  %10 = getelementptr inbounds %struct.node, %struct.node* %9, i32 0, i32 2, !dbg !207
  %11 = load i32*, i32** %10, align 8, !dbg !207
  store i32* %11, i32** %4, align 8, !dbg !205
  ret void, !dbg !208
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_payload(%struct.header* noundef %0) #0 !dbg !209 {
  %2 = alloca %struct.header*, align 8
  %3 = alloca i8*, align 8
  %4 = alloca i32*, align 8
  store %struct.header* %0, %struct.header** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.header** %2, metadata !212, metadata !DIExpression()), !dbg !213
  call void @llvm.dbg.declare(metadata i8** %3, metadata !214, metadata !DIExpression()), !dbg !215
  %5 = load %struct.header*, %struct.header** %2, align 8, !dbg !216
  %6 = getelementptr inbounds %struct.header, %struct.header* %5, i64 1, !dbg !217
  %7 = bitcast %struct.header* %6 to i8*, !dbg !216
  store i8* %7, i8** %3, align 8, !dbg !215
  call void @llvm.dbg.declare(metadata i32** %4, metadata !218, metadata !DIExpression()), !dbg !219
  %8 = load i8*, i8** %3, align 8, !dbg !220
  %9 = bitcast i8* %8 to i32**, !dbg !221
  %10 = load i32*, i32** %9, align 8, !dbg !222
  store i32* %10, i32** %4, align 8, !dbg !219
  ret void, !dbg !223
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @identity(i8* noundef %0) #0 !dbg !224 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !227, metadata !DIExpression()), !dbg !228
  %3 = load i8*, i8** %2, align 8, !dbg !229
  ret i8* %3, !dbg !230
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!66, !67, !68, !69, !70, !71, !72}
!llvm.ident = !{!73}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "chunk", scope: !2, file: !3, line: 41, type: !55, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !30, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "crowds.c", directory: ".", checksumkind: CSK_MD5, checksum: "979cd5045bdc1ece11c1dccbff17b6a3")
!4 = !{!5, !8, !10, !18, !29}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 8, size: 128, elements: !12)
!12 = !{!13, !17}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !11, file: !3, line: 8, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !16)
!16 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !11, file: !3, line: 8, baseType: !6, size: 64, offset: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 9, size: 192, elements: !20)
!20 = !{!21, !23, !28}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !19, file: !3, line: 9, baseType: !22, size: 64)
!22 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !19, file: !3, line: 9, baseType: !24, size: 64, offset: 64)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !3, line: 7, size: 64, elements: !25)
!25 = !{!26}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !24, file: !3, line: 7, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !19, file: !3, line: 9, baseType: !6, size: 64, offset: 128)
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!30 = !{!31, !33, !35, !37, !0, !39, !44, !49, !51, !53}
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 42, type: !41, isLocal: true, isDefinition: true)
!41 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 32768, elements: !42)
!42 = !{!43}
!43 = !DISubrange(count: 4096)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 13, type: !46, isLocal: true, isDefinition: true)
!46 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 256, elements: !47)
!47 = !{!48}
!48 = !DISubrange(count: 2)
!49 = !DIGlobalVariableExpression(var: !50, expr: !DIExpression())
!50 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 13, type: !46, isLocal: true, isDefinition: true)
!51 = !DIGlobalVariableExpression(var: !52, expr: !DIExpression())
!52 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 14, type: !46, isLocal: true, isDefinition: true)
!53 = !DIGlobalVariableExpression(var: !54, expr: !DIExpression())
!54 = distinct !DIGlobalVariable(name: "fourth", scope: !2, file: !3, line: 14, type: !46, isLocal: true, isDefinition: true)
!55 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !56, size: 64)
!56 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 40, size: 64, elements: !57)
!57 = !{!58, !62}
!58 = !DIDerivedType(tag: DW_TAG_member, name: "used", scope: !56, file: !3, line: 40, baseType: !59, size: 64)
!59 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !60, line: 46, baseType: !61)
!60 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!61 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !56, file: !3, line: 40, baseType: !63, offset: 64)
!63 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, elements: !64)
!64 = !{!65}
!65 = !DISubrange(count: -1)
!66 = !{i32 7, !"Dwarf Version", i32 5}
!67 = !{i32 2, !"Debug Info Version", i32 3}
!68 = !{i32 1, !"wchar_size", i32 4}
!69 = !{i32 7, !"PIC Level", i32 2}
!70 = !{i32 7, !"PIE Level", i32 2}
!71 = !{i32 7, !"uwtable", i32 1}
!72 = !{i32 7, !"frame-pointer", i32 2}
!73 = !{!"Debian clang version 14.0.6"}
!74 = distinct !DISubprogram(name: "arenas", scope: !3, file: !3, line: 48, type: !75, scopeLine: 48, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !77)
!75 = !DISubroutineType(types: !76)
!76 = !{null, !59}
!77 = !{}
!78 = !DILocalVariable(name: "size", arg: 1, scope: !74, file: !3, line: 48, type: !59)
!79 = !DILocation(line: 48, column: 20, scope: !74)
!80 = !DILocalVariable(name: "fresh", scope: !74, file: !3, line: 49, type: !55)
!81 = !DILocation(line: 49, column: 19, scope: !74)
!82 = !DILocation(line: 49, column: 50, scope: !74)
!83 = !DILocation(line: 49, column: 48, scope: !74)
!84 = !DILocation(line: 49, column: 27, scope: !74)
!85 = !DILocation(line: 50, column: 5, scope: !74)
!86 = !DILocation(line: 50, column: 12, scope: !74)
!87 = !DILocation(line: 50, column: 17, scope: !74)
!88 = !DILocation(line: 51, column: 13, scope: !74)
!89 = !DILocation(line: 51, column: 11, scope: !74)
!90 = !DILocalVariable(name: "carved", scope: !74, file: !3, line: 52, type: !18)
!91 = !DILocation(line: 52, column: 18, scope: !74)
!92 = !DILocation(line: 52, column: 27, scope: !74)
!93 = !DILocalVariable(name: "pooled", scope: !74, file: !3, line: 52, type: !18)
!94 = !DILocation(line: 52, column: 56, scope: !74)
!95 = !DILocation(line: 52, column: 65, scope: !74)
!96 = !DILocation(line: 53, column: 5, scope: !74)
!97 = !DILocation(line: 53, column: 13, scope: !74)
!98 = !DILocation(line: 53, column: 19, scope: !74)
!99 = !DILocation(line: 54, column: 5, scope: !74)
!100 = !DILocation(line: 54, column: 13, scope: !74)
!101 = !DILocation(line: 54, column: 19, scope: !74)
!102 = !DILocalVariable(name: "value", scope: !74, file: !3, line: 55, type: !6)
!103 = !DILocation(line: 55, column: 10, scope: !74)
!104 = !DILocation(line: 55, column: 27, scope: !74)
!105 = !DILocation(line: 55, column: 34, scope: !74)
!106 = !DILocation(line: 55, column: 43, scope: !74)
!107 = !DILocation(line: 55, column: 18, scope: !74)
!108 = !DILocation(line: 56, column: 1, scope: !74)
!109 = distinct !DISubprogram(name: "from_chunk", scope: !3, file: !3, line: 44, type: !110, scopeLine: 44, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!110 = !DISubroutineType(types: !111)
!111 = !{!9, !59}
!112 = !DILocalVariable(name: "size", arg: 1, scope: !109, file: !3, line: 44, type: !59)
!113 = !DILocation(line: 44, column: 32, scope: !109)
!114 = !DILocation(line: 44, column: 47, scope: !109)
!115 = !DILocation(line: 44, column: 54, scope: !109)
!116 = !DILocation(line: 44, column: 77, scope: !109)
!117 = !DILocation(line: 44, column: 62, scope: !109)
!118 = !DILocation(line: 44, column: 69, scope: !109)
!119 = !DILocation(line: 44, column: 74, scope: !109)
!120 = !DILocation(line: 44, column: 59, scope: !109)
!121 = !DILocation(line: 44, column: 40, scope: !109)
!122 = distinct !DISubprogram(name: "from_pool", scope: !3, file: !3, line: 45, type: !110, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!123 = !DILocalVariable(name: "size", arg: 1, scope: !122, file: !3, line: 45, type: !59)
!124 = !DILocation(line: 45, column: 31, scope: !122)
!125 = !DILocation(line: 45, column: 53, scope: !122)
!126 = !DILocation(line: 45, column: 51, scope: !122)
!127 = !DILocation(line: 45, column: 39, scope: !122)
!128 = distinct !DISubprogram(name: "value_of", scope: !3, file: !3, line: 46, type: !129, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!129 = !DISubroutineType(types: !130)
!130 = !{!6, !18}
!131 = !DILocalVariable(name: "node", arg: 1, scope: !128, file: !3, line: 46, type: !18)
!132 = !DILocation(line: 46, column: 35, scope: !128)
!133 = !DILocation(line: 46, column: 50, scope: !128)
!134 = !DILocation(line: 46, column: 56, scope: !128)
!135 = !DILocation(line: 46, column: 43, scope: !128)
!136 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 60, type: !137, scopeLine: 60, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !77)
!137 = !DISubroutineType(types: !138)
!138 = !{!7}
!139 = !DILocation(line: 61, column: 5, scope: !136)
!140 = !DILocalVariable(name: "node", scope: !141, file: !3, line: 61, type: !19)
!141 = distinct !DILexicalBlock(scope: !136, file: !3, line: 61, column: 5)
!142 = !DILocation(line: 61, column: 5, scope: !141)
!143 = !DILocalVariable(name: "boxed", scope: !141, file: !3, line: 61, type: !144)
!144 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "boxed", file: !3, line: 11, size: 256, elements: !145)
!145 = !{!146, !152}
!146 = !DIDerivedType(tag: DW_TAG_member, name: "header", scope: !144, file: !3, line: 11, baseType: !147, size: 128)
!147 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !3, line: 10, size: 128, elements: !148)
!148 = !{!149, !151}
!149 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !147, file: !3, line: 10, baseType: !150, size: 64)
!150 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !147, size: 64)
!151 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !147, file: !3, line: 10, baseType: !150, size: 64, offset: 64)
!152 = !DIDerivedType(tag: DW_TAG_member, name: "storage", scope: !144, file: !3, line: 11, baseType: !153, size: 128, offset: 128)
!153 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 128, elements: !154)
!154 = !{!155}
!155 = !DISubrange(count: 16)
!156 = !DILocation(line: 62, column: 5, scope: !136)
!157 = !DILocalVariable(name: "node", scope: !158, file: !3, line: 62, type: !19)
!158 = distinct !DILexicalBlock(scope: !136, file: !3, line: 62, column: 5)
!159 = !DILocation(line: 62, column: 5, scope: !158)
!160 = !DILocalVariable(name: "boxed", scope: !158, file: !3, line: 62, type: !144)
!161 = !DILocation(line: 63, column: 5, scope: !136)
!162 = !DILocalVariable(name: "node", scope: !163, file: !3, line: 63, type: !19)
!163 = distinct !DILexicalBlock(scope: !136, file: !3, line: 63, column: 5)
!164 = !DILocation(line: 63, column: 5, scope: !163)
!165 = !DILocalVariable(name: "boxed", scope: !163, file: !3, line: 63, type: !144)
!166 = !DILocation(line: 64, column: 5, scope: !136)
!167 = !DILocalVariable(name: "node", scope: !168, file: !3, line: 64, type: !19)
!168 = distinct !DILexicalBlock(scope: !136, file: !3, line: 64, column: 5)
!169 = !DILocation(line: 64, column: 5, scope: !168)
!170 = !DILocalVariable(name: "boxed", scope: !168, file: !3, line: 64, type: !144)
!171 = !DILocalVariable(name: "entry", scope: !136, file: !3, line: 65, type: !11)
!172 = !DILocation(line: 65, column: 18, scope: !136)
!173 = !DILocalVariable(name: "node", scope: !136, file: !3, line: 66, type: !19)
!174 = !DILocation(line: 66, column: 17, scope: !136)
!175 = !DILocation(line: 67, column: 14, scope: !136)
!176 = !DILocation(line: 67, column: 5, scope: !136)
!177 = !DILocalVariable(name: "mixed", scope: !136, file: !3, line: 68, type: !6)
!178 = !DILocation(line: 68, column: 10, scope: !136)
!179 = !DILocation(line: 68, column: 44, scope: !136)
!180 = !DILocation(line: 68, column: 35, scope: !136)
!181 = !DILocation(line: 68, column: 19, scope: !136)
!182 = !DILocation(line: 68, column: 54, scope: !136)
!183 = !DILocation(line: 69, column: 5, scope: !136)
!184 = distinct !DISubprogram(name: "by_next_word", scope: !3, file: !3, line: 16, type: !185, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!185 = !DISubroutineType(types: !186)
!186 = !{null, !8}
!187 = !DILocalVariable(name: "name", arg: 1, scope: !184, file: !3, line: 16, type: !8)
!188 = !DILocation(line: 16, column: 33, scope: !184)
!189 = !DILocalVariable(name: "value", scope: !184, file: !3, line: 17, type: !6)
!190 = !DILocation(line: 17, column: 10, scope: !184)
!191 = !DILocation(line: 17, column: 18, scope: !184)
!192 = !DILocation(line: 18, column: 1, scope: !184)
!193 = distinct !DISubprogram(name: "by_container", scope: !3, file: !3, line: 20, type: !194, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!194 = !DISubroutineType(types: !195)
!195 = !{null, !27}
!196 = !DILocalVariable(name: "link", arg: 1, scope: !193, file: !3, line: 20, type: !27)
!197 = !DILocation(line: 20, column: 39, scope: !193)
!198 = !DILocalVariable(name: "node", scope: !193, file: !3, line: 21, type: !18)
!199 = !DILocation(line: 21, column: 18, scope: !193)
!200 = !DILocation(line: 21, column: 49, scope: !193)
!201 = !DILocation(line: 21, column: 41, scope: !193)
!202 = !DILocation(line: 21, column: 54, scope: !193)
!203 = !DILocation(line: 21, column: 25, scope: !193)
!204 = !DILocalVariable(name: "value", scope: !193, file: !3, line: 22, type: !6)
!205 = !DILocation(line: 22, column: 10, scope: !193)
!206 = !DILocation(line: 22, column: 18, scope: !193)
!207 = !DILocation(line: 22, column: 24, scope: !193)
!208 = !DILocation(line: 23, column: 1, scope: !193)
!209 = distinct !DISubprogram(name: "by_payload", scope: !3, file: !3, line: 25, type: !210, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!210 = !DISubroutineType(types: !211)
!211 = !{null, !150}
!212 = !DILocalVariable(name: "header", arg: 1, scope: !209, file: !3, line: 25, type: !150)
!213 = !DILocation(line: 25, column: 39, scope: !209)
!214 = !DILocalVariable(name: "payload", scope: !209, file: !3, line: 26, type: !9)
!215 = !DILocation(line: 26, column: 11, scope: !209)
!216 = !DILocation(line: 26, column: 21, scope: !209)
!217 = !DILocation(line: 26, column: 28, scope: !209)
!218 = !DILocalVariable(name: "value", scope: !209, file: !3, line: 27, type: !6)
!219 = !DILocation(line: 27, column: 10, scope: !209)
!220 = !DILocation(line: 27, column: 27, scope: !209)
!221 = !DILocation(line: 27, column: 19, scope: !209)
!222 = !DILocation(line: 27, column: 18, scope: !209)
!223 = !DILocation(line: 28, column: 1, scope: !209)
!224 = distinct !DISubprogram(name: "identity", scope: !3, file: !3, line: 58, type: !225, scopeLine: 58, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !77)
!225 = !DISubroutineType(types: !226)
!226 = !{!9, !9}
!227 = !DILocalVariable(name: "pointer", arg: 1, scope: !224, file: !3, line: 58, type: !9)
!228 = !DILocation(line: 58, column: 29, scope: !224)
!229 = !DILocation(line: 58, column: 47, scope: !224)
!230 = !DILocation(line: 58, column: 40, scope: !224)
