; ModuleID = 'memory.c'
source_filename = "memory.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { i32*, i32* }
%struct.item = type { i32*, %struct.link, [4 x i32*], i32* }
%struct.link = type { %struct.link* }
%struct.wide = type { i32*, [400 x i8], i32* }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !44
@initialised = dso_local global %struct.pair { i32* @a, i32* @b }, align 8, !dbg !33
@into_global = dso_local global i32** bitcast (i8* getelementptr (i8, i8* bitcast (%struct.pair* @initialised to i8*), i64 8) to i32**), align 8, !dbg !35
@c = dso_local global i32 0, align 4, !dbg !46
@__const.copies.from = private unnamed_addr constant %struct.pair { i32* @a, i32* @b }, align 8
@__const.integers.pair = private unnamed_addr constant %struct.pair { i32* @a, i32* @b }, align 8
@atomics.shared = internal global i32* null, align 8, !dbg !37
@.str = private unnamed_addr constant [5 x i8] c"HOME\00", align 1

@renamed = dso_local alias i32, i32* @c

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @reassigned(i32 noundef %0) #0 !dbg !56 {
  %2 = alloca i32, align 4
  %3 = alloca i32*, align 8
  %4 = alloca i32*, align 8
  %5 = alloca i32*, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !59, metadata !DIExpression()), !dbg !60
  call void @llvm.dbg.declare(metadata i32** %3, metadata !61, metadata !DIExpression()), !dbg !62
  store i32* @a, i32** %3, align 8, !dbg !62
  call void @llvm.dbg.declare(metadata i32** %4, metadata !63, metadata !DIExpression()), !dbg !64
  %8 = load i32*, i32** %3, align 8, !dbg !65
  store i32* %8, i32** %4, align 8, !dbg !64
  store i32* @b, i32** %3, align 8, !dbg !66
  call void @llvm.dbg.declare(metadata i32** %5, metadata !67, metadata !DIExpression()), !dbg !68
  %9 = load i32*, i32** %3, align 8, !dbg !69
  store i32* %9, i32** %5, align 8, !dbg !68
  %10 = load i32, i32* %2, align 4, !dbg !70
  %11 = icmp ne i32 %10, 0, !dbg !70
  br i1 %11, label %12, label %13, !dbg !72

12:                                               ; preds = %1
  store i32* @c, i32** %3, align 8, !dbg !73
  br label %13, !dbg !74

13:                                               ; preds = %12, %1
  call void @llvm.dbg.declare(metadata i32** %6, metadata !75, metadata !DIExpression()), !dbg !76
  %14 = load i32*, i32** %3, align 8, !dbg !77
  store i32* %14, i32** %6, align 8, !dbg !76
  call void @llvm.dbg.declare(metadata i32** %7, metadata !78, metadata !DIExpression()), !dbg !79
  store i32* @renamed, i32** %7, align 8, !dbg !79
  ret void, !dbg !80
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @members(i32 noundef %0) #0 !dbg !81 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.item, align 8
  %4 = alloca i32*, align 8
  %5 = alloca i32*, align 8
  %6 = alloca %struct.link*, align 8
  %7 = alloca %struct.item*, align 8
  %8 = alloca i32*, align 8
  %9 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !82, metadata !DIExpression()), !dbg !83
  call void @llvm.dbg.declare(metadata %struct.item* %3, metadata !84, metadata !DIExpression()), !dbg !85
  %10 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 0, !dbg !86
  store i32* @a, i32** %10, align 8, !dbg !87
  %11 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 2, !dbg !88
  %12 = load i32, i32* %2, align 4, !dbg !89
  %13 = sext i32 %12 to i64, !dbg !90
  %14 = getelementptr inbounds [4 x i32*], [4 x i32*]* %11, i64 0, i64 %13, !dbg !90
  store i32* @b, i32** %14, align 8, !dbg !91
  %15 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 3, !dbg !92
  store i32* @c, i32** %15, align 8, !dbg !93
  call void @llvm.dbg.declare(metadata i32** %4, metadata !94, metadata !DIExpression()), !dbg !95
  %16 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 2, !dbg !96
  %17 = getelementptr inbounds [4 x i32*], [4 x i32*]* %16, i64 0, i64 2, !dbg !97
  %18 = load i32*, i32** %17, align 8, !dbg !97
  store i32* %18, i32** %4, align 8, !dbg !95
  call void @llvm.dbg.declare(metadata i32** %5, metadata !98, metadata !DIExpression()), !dbg !99
  %19 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 3, !dbg !100
  %20 = load i32*, i32** %19, align 8, !dbg !100
  store i32* %20, i32** %5, align 8, !dbg !99
  call void @llvm.dbg.declare(metadata %struct.link** %6, metadata !101, metadata !DIExpression()), !dbg !102
  %21 = getelementptr inbounds %struct.item, %struct.item* %3, i32 0, i32 1, !dbg !103
  store %struct.link* %21, %struct.link** %6, align 8, !dbg !102
  call void @llvm.dbg.declare(metadata %struct.item** %7, metadata !104, metadata !DIExpression()), !dbg !105
  %22 = load %struct.link*, %struct.link** %6, align 8, !dbg !106
  %23 = bitcast %struct.link* %22 to i8*, !dbg !107
  %24 = getelementptr inbounds i8, i8* %23, i64 -8, !dbg !108
  %25 = bitcast i8* %24 to %struct.item*, !dbg !109
  store %struct.item* %25, %struct.item** %7, align 8, !dbg !105
  call void @llvm.dbg.declare(metadata i32** %8, metadata !110, metadata !DIExpression()), !dbg !111
  %26 = load %struct.item*, %struct.item** %7, align 8, !dbg !112
  %27 = getelementptr inbounds %struct.item, %struct.item* %26, i32 0, i32 0, !dbg !113
  %28 = load i32*, i32** %27, align 8, !dbg !113
  store i32* %28, i32** %8, align 8, !dbg !111
  call void @llvm.dbg.declare(metadata i32** %9, metadata !114, metadata !DIExpression()), !dbg !115
  %29 = load i32**, i32*** @into_global, align 8, !dbg !116
  %30 = load i32*, i32** %29, align 8, !dbg !117
  store i32* %30, i32** %9, align 8, !dbg !115
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @heap_array(i64 noundef %0, i32 noundef %1) #0 !dbg !119 {
  %3 = alloca i64, align 8
  %4 = alloca i32, align 4
  %5 = alloca %struct.pair*, align 8
  %6 = alloca %struct.pair*, align 8
  %7 = alloca i32*, align 8
  %8 = alloca i32*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !124, metadata !DIExpression()), !dbg !125
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !126, metadata !DIExpression()), !dbg !127
  call void @llvm.dbg.declare(metadata %struct.pair** %5, metadata !128, metadata !DIExpression()), !dbg !129
  %9 = load i64, i64* %3, align 8, !dbg !130
  %10 = call noalias i8* @calloc(i64 noundef %9, i64 noundef 16) #6, !dbg !131
  %11 = bitcast i8* %10 to %struct.pair*, !dbg !131
  store %struct.pair* %11, %struct.pair** %5, align 8, !dbg !129
  %12 = load %struct.pair*, %struct.pair** %5, align 8, !dbg !132
  %13 = load i32, i32* %4, align 4, !dbg !133
  %14 = sext i32 %13 to i64, !dbg !132
  %15 = getelementptr inbounds %struct.pair, %struct.pair* %12, i64 %14, !dbg !132
  %16 = getelementptr inbounds %struct.pair, %struct.pair* %15, i32 0, i32 0, !dbg !134
  store i32* @a, i32** %16, align 8, !dbg !135
  %17 = load %struct.pair*, %struct.pair** %5, align 8, !dbg !136
  %18 = getelementptr inbounds %struct.pair, %struct.pair* %17, i64 3, !dbg !136
  %19 = getelementptr inbounds %struct.pair, %struct.pair* %18, i32 0, i32 1, !dbg !137
  store i32* @b, i32** %19, align 8, !dbg !138
  call void @llvm.dbg.declare(metadata %struct.pair** %6, metadata !139, metadata !DIExpression()), !dbg !140
  %20 = load %struct.pair*, %struct.pair** %5, align 8, !dbg !141
  %21 = bitcast %struct.pair* %20 to i8*, !dbg !141
  %22 = load i64, i64* %3, align 8, !dbg !142
  %23 = mul i64 2, %22, !dbg !143
  %24 = mul i64 %23, 16, !dbg !144
  %25 = call i8* @realloc(i8* noundef %21, i64 noundef %24) #6, !dbg !145
  %26 = bitcast i8* %25 to %struct.pair*, !dbg !145
  store %struct.pair* %26, %struct.pair** %6, align 8, !dbg !140
  call void @llvm.dbg.declare(metadata i32** %7, metadata !146, metadata !DIExpression()), !dbg !147
  %27 = load %struct.pair*, %struct.pair** %6, align 8, !dbg !148
  %28 = getelementptr inbounds %struct.pair, %struct.pair* %27, i64 1, !dbg !148
  %29 = getelementptr inbounds %struct.pair, %struct.pair* %28, i32 0, i32 0, !dbg !149
  %30 = load i32*, i32** %29, align 8, !dbg !149
  store i32* %30, i32** %7, align 8, !dbg !147
  call void @llvm.dbg.declare(metadata i32** %8, metadata !150, metadata !DIExpression()), !dbg !151
  %31 = load %struct.pair*, %struct.pair** %6, align 8, !dbg !152
  %32 = load i32, i32* %4, align 4, !dbg !153
  %33 = sext i32 %32 to i64, !dbg !152
  %34 = getelementptr inbounds %struct.pair, %struct.pair* %31, i64 %33, !dbg !152
  %35 = getelementptr inbounds %struct.pair, %struct.pair* %34, i32 0, i32 1, !dbg !154
  %36 = load i32*, i32** %35, align 8, !dbg !154
  store i32* %36, i32** %8, align 8, !dbg !151
  ret void, !dbg !155
}

; Function Attrs: nounwind
declare noalias i8* @calloc(i64 noundef, i64 noundef) #2

; Function Attrs: nounwind
declare i8* @realloc(i8* noundef, i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @copies(i64 noundef %0) #0 !dbg !156 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.pair, align 8
  %4 = alloca %struct.pair, align 8
  %5 = alloca %struct.pair, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  %8 = alloca %struct.wide, align 8
  %9 = alloca %struct.wide, align 8
  %10 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !159, metadata !DIExpression()), !dbg !160
  call void @llvm.dbg.declare(metadata %struct.pair* %3, metadata !161, metadata !DIExpression()), !dbg !162
  %11 = bitcast %struct.pair* %3 to i8*, !dbg !162
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %11, i8* align 8 bitcast (%struct.pair* @__const.copies.from to i8*), i64 16, i1 false), !dbg !162
  call void @llvm.dbg.declare(metadata %struct.pair* %4, metadata !163, metadata !DIExpression()), !dbg !164
  call void @llvm.dbg.declare(metadata %struct.pair* %5, metadata !165, metadata !DIExpression()), !dbg !166
  %12 = bitcast %struct.pair* %4 to i8*, !dbg !167
  %13 = bitcast %struct.pair* %3 to i8*, !dbg !167
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %12, i8* align 8 %13, i64 16, i1 false), !dbg !167
  %14 = bitcast %struct.pair* %5 to i8*, !dbg !168
  %15 = bitcast %struct.pair* %3 to i8*, !dbg !168
  %16 = load i64, i64* %2, align 8, !dbg !169
  call void @llvm.memmove.p0i8.p0i8.i64(i8* align 8 %14, i8* align 8 %15, i64 %16, i1 false), !dbg !168
  call void @llvm.dbg.declare(metadata i32** %6, metadata !170, metadata !DIExpression()), !dbg !171
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %4, i32 0, i32 0, !dbg !172
  %18 = load i32*, i32** %17, align 8, !dbg !172
  store i32* %18, i32** %6, align 8, !dbg !171
  call void @llvm.dbg.declare(metadata i32** %7, metadata !173, metadata !DIExpression()), !dbg !174
  %19 = getelementptr inbounds %struct.pair, %struct.pair* %5, i32 0, i32 1, !dbg !175
  %20 = load i32*, i32** %19, align 8, !dbg !175
  store i32* %20, i32** %7, align 8, !dbg !174
  call void @llvm.dbg.declare(metadata %struct.wide* %8, metadata !176, metadata !DIExpression()), !dbg !185
  call void @llvm.dbg.declare(metadata %struct.wide* %9, metadata !186, metadata !DIExpression()), !dbg !187
  %21 = getelementptr inbounds %struct.wide, %struct.wide* %8, i32 0, i32 0, !dbg !188
  store i32* @a, i32** %21, align 8, !dbg !189
  %22 = getelementptr inbounds %struct.wide, %struct.wide* %8, i32 0, i32 2, !dbg !190
  store i32* @c, i32** %22, align 8, !dbg !191
  %23 = bitcast %struct.wide* %9 to i8*, !dbg !192
  %24 = bitcast %struct.wide* %8 to i8*, !dbg !192
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %23, i8* align 8 %24, i64 416, i1 false), !dbg !192
  call void @llvm.dbg.declare(metadata i32** %10, metadata !193, metadata !DIExpression()), !dbg !194
  %25 = getelementptr inbounds %struct.wide, %struct.wide* %9, i32 0, i32 2, !dbg !195
  %26 = load i32*, i32** %25, align 8, !dbg !195
  store i32* %26, i32** %10, align 8, !dbg !194
  ret void, !dbg !196
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memmove.p0i8.p0i8.i64(i8* nocapture writeonly, i8* nocapture readonly, i64, i1 immarg) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @in_registers() #0 !dbg !197 {
  %1 = alloca i32*, align 8
  %2 = alloca %struct.pair, align 8
  call void @llvm.dbg.declare(metadata i32** %1, metadata !198, metadata !DIExpression()), !dbg !199
  %3 = call { i32*, i32* } @make_pair(i32* noundef @a, i32* noundef @c), !dbg !200
  %4 = bitcast %struct.pair* %2 to { i32*, i32* }*, !dbg !200
  %5 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %4, i32 0, i32 0, !dbg !200
  %6 = extractvalue { i32*, i32* } %3, 0, !dbg !200
  store i32* %6, i32** %5, align 8, !dbg !200
  %7 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %4, i32 0, i32 1, !dbg !200
  %8 = extractvalue { i32*, i32* } %3, 1, !dbg !200
  store i32* %8, i32** %7, align 8, !dbg !200
  %9 = bitcast %struct.pair* %2 to { i32*, i32* }*, !dbg !201
  %10 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %9, i32 0, i32 0, !dbg !201
  %11 = load i32*, i32** %10, align 8, !dbg !201
  %12 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %9, i32 0, i32 1, !dbg !201
  %13 = load i32*, i32** %12, align 8, !dbg !201
  %14 = call i32* @second_of(i32* %11, i32* %13), !dbg !201
  store i32* %14, i32** %1, align 8, !dbg !199
  ret void, !dbg !202
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @second_of(i32* %0, i32* %1) #0 !dbg !203 {
  %3 = alloca %struct.pair, align 8
  %4 = bitcast %struct.pair* %3 to { i32*, i32* }*
  %5 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %4, i32 0, i32 0
  store i32* %0, i32** %5, align 8
  %6 = getelementptr inbounds { i32*, i32* }, { i32*, i32* }* %4, i32 0, i32 1
  store i32* %1, i32** %6, align 8
  call void @llvm.dbg.declare(metadata %struct.pair* %3, metadata !206, metadata !DIExpression()), !dbg !207
  %7 = getelementptr inbounds %struct.pair, %struct.pair* %3, i32 0, i32 1, !dbg !208
  %8 = load i32*, i32** %7, align 8, !dbg !208
  ret i32* %8, !dbg !209
}

; Function Attrs: noinline nounwind optnone uwtable
define internal { i32*, i32* } @make_pair(i32* noundef %0, i32* noundef %1) #0 !dbg !210 {
  %3 = alloca %struct.pair, align 8
  %4 = alloca i32*, align 8
  %5 = alloca i32*, align 8
  store i32* %0, i32** %4, align 8
  call void @llvm.dbg.declare(metadata i32** %4, metadata !213, metadata !DIExpression()), !dbg !214
  store i32* %1, i32** %5, align 8
  call void @llvm.dbg.declare(metadata i32** %5, metadata !215, metadata !DIExpression()), !dbg !216
  call void @llvm.dbg.declare(metadata %struct.pair* %3, metadata !217, metadata !DIExpression()), !dbg !218
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %3, i32 0, i32 0, !dbg !219
  %7 = load i32*, i32** %4, align 8, !dbg !220
  store i32* %7, i32** %6, align 8, !dbg !219
  %8 = getelementptr inbounds %struct.pair, %struct.pair* %3, i32 0, i32 1, !dbg !219
  %9 = load i32*, i32** %5, align 8, !dbg !221
  store i32* %9, i32** %8, align 8, !dbg !219
  %10 = bitcast %struct.pair* %3 to { i32*, i32* }*, !dbg !222
  %11 = load { i32*, i32* }, { i32*, i32* }* %10, align 8, !dbg !222
  ret { i32*, i32* } %11, !dbg !222
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @integers() #0 !dbg !223 {
  %1 = alloca %struct.pair, align 8
  %2 = alloca i64, align 8
  %3 = alloca i32*, align 8
  %4 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair* %1, metadata !224, metadata !DIExpression()), !dbg !225
  %5 = bitcast %struct.pair* %1 to i8*, !dbg !225
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %5, i8* align 8 bitcast (%struct.pair* @__const.integers.pair to i8*), i64 16, i1 false), !dbg !225
  call void @llvm.dbg.declare(metadata i64* %2, metadata !226, metadata !DIExpression()), !dbg !227
  %6 = call i64 @tagged(i8* noundef bitcast (i32* @c to i8*)), !dbg !228
  store i64 %6, i64* %2, align 8, !dbg !227
  call void @llvm.dbg.declare(metadata i32** %3, metadata !229, metadata !DIExpression()), !dbg !230
  %7 = load i64, i64* %2, align 8, !dbg !231
  %8 = and i64 %7, -2, !dbg !232
  %9 = inttoptr i64 %8 to i32*, !dbg !233
  store i32* %9, i32** %3, align 8, !dbg !230
  call void @llvm.dbg.declare(metadata i32** %4, metadata !234, metadata !DIExpression()), !dbg !235
  %10 = ptrtoint %struct.pair* %1 to i64, !dbg !236
  %11 = add i64 %10, 8, !dbg !237
  %12 = inttoptr i64 %11 to i32**, !dbg !238
  %13 = load i32*, i32** %12, align 8, !dbg !239
  store i32* %13, i32** %4, align 8, !dbg !235
  ret void, !dbg !240
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @tagged(i8* noundef %0) #0 !dbg !241 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !245, metadata !DIExpression()), !dbg !246
  %3 = load i8*, i8** %2, align 8, !dbg !247
  %4 = ptrtoint i8* %3 to i64, !dbg !248
  %5 = or i64 %4, 1, !dbg !249
  ret i64 %5, !dbg !250
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @by_table(i64 noundef %0) #0 !dbg !251 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.pair, align 8
  %4 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !252, metadata !DIExpression()), !dbg !253
  call void @llvm.dbg.declare(metadata %struct.pair* %3, metadata !254, metadata !DIExpression()), !dbg !255
  %5 = getelementptr inbounds %struct.pair, %struct.pair* %3, i32 0, i32 0, !dbg !256
  store i32* @a, i32** %5, align 8, !dbg !257
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %3, i32 0, i32 1, !dbg !258
  store i32* @b, i32** %6, align 8, !dbg !259
  call void @llvm.dbg.declare(metadata i32** %4, metadata !260, metadata !DIExpression()), !dbg !261
  %7 = bitcast %struct.pair* %3 to i8*, !dbg !262
  %8 = load i64, i64* %2, align 8, !dbg !263
  %9 = getelementptr inbounds i8, i8* %7, i64 %8, !dbg !264
  %10 = bitcast i8* %9 to i32**, !dbg !265
  %11 = load i32*, i32** %10, align 8, !dbg !265
  store i32* %11, i32** %4, align 8, !dbg !261
  ret void, !dbg !266
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @atomics() #0 !dbg !39 {
  %1 = alloca i32*, align 8
  %2 = alloca i32*, align 8
  %3 = alloca i32*, align 8
  %4 = alloca i8, align 1
  %5 = alloca i32*, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata i32** %1, metadata !267, metadata !DIExpression()), !dbg !268
  store i32* null, i32** %1, align 8, !dbg !268
  store i32* @a, i32** %2, align 8, !dbg !269
  %8 = bitcast i32** %2 to i64*, !dbg !269
  %9 = load i64, i64* %8, align 8, !dbg !269
  store atomic i64 %9, i64* bitcast (i32** @atomics.shared to i64*) seq_cst, align 8, !dbg !269
  store i32* @b, i32** %3, align 8, !dbg !270
  %10 = bitcast i32** %1 to i64*, !dbg !270
  %11 = bitcast i32** %3 to i64*, !dbg !270
  %12 = load i64, i64* %10, align 8, !dbg !270
  %13 = load i64, i64* %11, align 8, !dbg !270
  %14 = cmpxchg i64* bitcast (i32** @atomics.shared to i64*), i64 %12, i64 %13 seq_cst seq_cst, align 8, !dbg !270
  %15 = extractvalue { i64, i1 } %14, 0, !dbg !270
  %16 = extractvalue { i64, i1 } %14, 1, !dbg !270
  br i1 %16, label %18, label %17, !dbg !270

17:                                               ; preds = %0
  store i64 %15, i64* %10, align 8, !dbg !270
  br label %18, !dbg !270

18:                                               ; preds = %17, %0
  %19 = zext i1 %16 to i8, !dbg !270
  store i8 %19, i8* %4, align 1, !dbg !270
  %20 = load i8, i8* %4, align 1, !dbg !270
  %21 = trunc i8 %20 to i1, !dbg !270
  call void @llvm.dbg.declare(metadata i32** %5, metadata !271, metadata !DIExpression()), !dbg !272
  store i32* @c, i32** %6, align 8, !dbg !273
  %22 = bitcast i32** %6 to i64*, !dbg !273
  %23 = bitcast i32** %7 to i64*, !dbg !273
  %24 = load i64, i64* %22, align 8, !dbg !273
  %25 = atomicrmw xchg i64* bitcast (i32** @atomics.shared to i64*), i64 %24 seq_cst, align 8, !dbg !273
  store i64 %25, i64* %23, align 8, !dbg !273
  %26 = bitcast i64* %23 to i32**, !dbg !273
  %27 = load i32*, i32** %26, align 8, !dbg !273
  store i32* %27, i32** %5, align 8, !dbg !272
  ret void, !dbg !274
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @cycle(i32 noundef %0) #0 !dbg !275 {
  %2 = alloca i32, align 4
  %3 = alloca %struct.pair*, align 8
  %4 = alloca i32*, align 8
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !276, metadata !DIExpression()), !dbg !277
  call void @llvm.dbg.declare(metadata %struct.pair** %3, metadata !278, metadata !DIExpression()), !dbg !279
  %5 = load i32, i32* %2, align 4, !dbg !280
  %6 = sext i32 %5 to i64, !dbg !280
  %7 = call noalias i8* @malloc(i64 noundef %6) #6, !dbg !281
  %8 = bitcast i8* %7 to %struct.pair*, !dbg !281
  store %struct.pair* %8, %struct.pair** %3, align 8, !dbg !279
  %9 = load %struct.pair*, %struct.pair** %3, align 8, !dbg !282
  %10 = getelementptr inbounds %struct.pair, %struct.pair* %9, i32 0, i32 0, !dbg !283
  store i32* @a, i32** %10, align 8, !dbg !284
  br label %11, !dbg !285

11:                                               ; preds = %15, %1
  %12 = load i32, i32* %2, align 4, !dbg !286
  %13 = add nsw i32 %12, -1, !dbg !286
  store i32 %13, i32* %2, align 4, !dbg !286
  %14 = icmp ne i32 %12, 0, !dbg !285
  br i1 %14, label %15, label %19, !dbg !285

15:                                               ; preds = %11
  %16 = load %struct.pair*, %struct.pair** %3, align 8, !dbg !287
  %17 = getelementptr inbounds %struct.pair, %struct.pair* %16, i32 0, i32 1, !dbg !288
  %18 = bitcast i32** %17 to %struct.pair*, !dbg !289
  store %struct.pair* %18, %struct.pair** %3, align 8, !dbg !290
  br label %11, !dbg !285, !llvm.loop !291

19:                                               ; preds = %11
  call void @llvm.dbg.declare(metadata i32** %4, metadata !293, metadata !DIExpression()), !dbg !294
  %20 = load %struct.pair*, %struct.pair** %3, align 8, !dbg !295
  %21 = getelementptr inbounds %struct.pair, %struct.pair* %20, i32 0, i32 0, !dbg !296
  %22 = load i32*, i32** %21, align 8, !dbg !296
  store i32* %22, i32** %4, align 8, !dbg !294
  ret void, !dbg !297
}

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @wrappers() #0 !dbg !298 {
  %1 = alloca %struct.pair*, align 8
  %2 = alloca %struct.pair*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %1, metadata !299, metadata !DIExpression()), !dbg !300
  %4 = call i8* @xzalloc(i64 noundef 16), !dbg !301
  %5 = bitcast i8* %4 to %struct.pair*, !dbg !301
  store %struct.pair* %5, %struct.pair** %1, align 8, !dbg !300
  call void @llvm.dbg.declare(metadata %struct.pair** %2, metadata !302, metadata !DIExpression()), !dbg !303
  %6 = call i8* @xzalloc(i64 noundef 16), !dbg !304
  %7 = bitcast i8* %6 to %struct.pair*, !dbg !304
  store %struct.pair* %7, %struct.pair** %2, align 8, !dbg !303
  %8 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !305
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %8, i32 0, i32 0, !dbg !306
  store i32* @a, i32** %9, align 8, !dbg !307
  %10 = load %struct.pair*, %struct.pair** %2, align 8, !dbg !308
  %11 = getelementptr inbounds %struct.pair, %struct.pair* %10, i32 0, i32 0, !dbg !309
  store i32* @b, i32** %11, align 8, !dbg !310
  call void @llvm.dbg.declare(metadata i32** %3, metadata !311, metadata !DIExpression()), !dbg !312
  %12 = load %struct.pair*, %struct.pair** %1, align 8, !dbg !313
  %13 = getelementptr inbounds %struct.pair, %struct.pair* %12, i32 0, i32 0, !dbg !314
  %14 = load i32*, i32** %13, align 8, !dbg !314
  store i32* %14, i32** %3, align 8, !dbg !312
  ret void, !dbg !315
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @xzalloc(i64 noundef %0) #0 !dbg !316 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !319, metadata !DIExpression()), !dbg !320
  %3 = load i64, i64* %2, align 8, !dbg !321
  %4 = call i8* @xmalloc(i64 noundef %3), !dbg !322
  %5 = load i64, i64* %2, align 8, !dbg !323
  call void @llvm.memset.p0i8.i64(i8* align 1 %4, i8 0, i64 %5, i1 false), !dbg !324
  ret i8* %4, !dbg !325
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1, i8** noundef %2) #0 !dbg !326 {
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i8**, align 8
  %7 = alloca i8**, align 8
  %8 = alloca i8*, align 8
  %9 = alloca i8*, align 8
  %10 = alloca i8*, align 8
  store i32 0, i32* %4, align 4
  store i32 %0, i32* %5, align 4
  call void @llvm.dbg.declare(metadata i32* %5, metadata !330, metadata !DIExpression()), !dbg !331
  store i8** %1, i8*** %6, align 8
  call void @llvm.dbg.declare(metadata i8*** %6, metadata !332, metadata !DIExpression()), !dbg !333
  store i8** %2, i8*** %7, align 8
  call void @llvm.dbg.declare(metadata i8*** %7, metadata !334, metadata !DIExpression()), !dbg !335
  call void @llvm.dbg.declare(metadata i8** %8, metadata !336, metadata !DIExpression()), !dbg !337
  %11 = load i8**, i8*** %6, align 8, !dbg !338
  %12 = getelementptr inbounds i8*, i8** %11, i64 0, !dbg !338
  %13 = load i8*, i8** %12, align 8, !dbg !338
  store i8* %13, i8** %8, align 8, !dbg !337
  call void @llvm.dbg.declare(metadata i8** %9, metadata !339, metadata !DIExpression()), !dbg !340
  %14 = load i8**, i8*** %7, align 8, !dbg !341
  %15 = load i8*, i8** %14, align 8, !dbg !342
  store i8* %15, i8** %9, align 8, !dbg !340
  call void @llvm.dbg.declare(metadata i8** %10, metadata !343, metadata !DIExpression()), !dbg !344
  %16 = call i8* @getenv(i8* noundef getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0)) #6, !dbg !345
  store i8* %16, i8** %10, align 8, !dbg !344
  ret i32 0, !dbg !346
}

; Function Attrs: nounwind
declare i8* @getenv(i8* noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @xmalloc(i64 noundef %0) #0 !dbg !347 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !348, metadata !DIExpression()), !dbg !349
  call void @llvm.dbg.declare(metadata i8** %3, metadata !350, metadata !DIExpression()), !dbg !351
  %4 = load i64, i64* %2, align 8, !dbg !352
  %5 = call noalias i8* @malloc(i64 noundef %4) #6, !dbg !353
  store i8* %5, i8** %3, align 8, !dbg !351
  %6 = load i8*, i8** %3, align 8, !dbg !354
  %7 = icmp ne i8* %6, null, !dbg !354
  br i1 %7, label %9, label %8, !dbg !356

8:                                                ; preds = %1
  call void @abort() #7, !dbg !357
  unreachable, !dbg !357

9:                                                ; preds = %1
  %10 = load i8*, i8** %3, align 8, !dbg !358
  ret i8* %10, !dbg !359
}

; Function Attrs: argmemonly nofree nounwind willreturn writeonly
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #4

; Function Attrs: noreturn nounwind
declare void @abort() #5

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { argmemonly nofree nounwind willreturn writeonly }
attributes #5 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind }
attributes #7 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!48, !49, !50, !51, !52, !53, !54}
!llvm.ident = !{!55}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 8, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !32, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "memory.c", directory: ".", checksumkind: CSK_MD5, checksum: "4b64011ec50c6c0605d6168f5fb86d26")
!4 = !{!5, !21, !9, !23, !26, !27}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !3, line: 12, size: 448, elements: !7)
!7 = !{!8, !11, !16, !20}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "payload", scope: !6, file: !3, line: 12, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !6, file: !3, line: 12, baseType: !12, size: 64, offset: 64)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !3, line: 11, size: 64, elements: !13)
!13 = !{!14}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !12, file: !3, line: 11, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "spare", scope: !6, file: !3, line: 12, baseType: !17, size: 256, offset: 128)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 256, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 4)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !6, file: !3, line: 12, baseType: !9, size: 64, offset: 384)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!23 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !24, line: 90, baseType: !25)
!24 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!25 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 10, size: 128, elements: !29)
!29 = !{!30, !31}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !28, file: !3, line: 10, baseType: !9, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !28, file: !3, line: 10, baseType: !9, size: 64, offset: 64)
!32 = !{!33, !35, !37, !0, !44, !46}
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "initialised", scope: !2, file: !3, line: 15, type: !28, isLocal: false, isDefinition: true)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "into_global", scope: !2, file: !3, line: 16, type: !26, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "shared", scope: !39, file: !3, line: 93, type: !43, isLocal: true, isDefinition: true)
!39 = distinct !DISubprogram(name: "atomics", scope: !3, file: !3, line: 92, type: !40, scopeLine: 92, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!40 = !DISubroutineType(types: !41)
!41 = !{null}
!42 = !{}
!43 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !9)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 8, type: !10, isLocal: false, isDefinition: true)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 8, type: !10, isLocal: false, isDefinition: true)
!48 = !{i32 7, !"Dwarf Version", i32 5}
!49 = !{i32 2, !"Debug Info Version", i32 3}
!50 = !{i32 1, !"wchar_size", i32 4}
!51 = !{i32 7, !"PIC Level", i32 2}
!52 = !{i32 7, !"PIE Level", i32 2}
!53 = !{i32 7, !"uwtable", i32 1}
!54 = !{i32 7, !"frame-pointer", i32 2}
!55 = !{!"Debian clang version 14.0.6"}
!56 = distinct !DISubprogram(name: "reassigned", scope: !3, file: !3, line: 19, type: !57, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!57 = !DISubroutineType(types: !58)
!58 = !{null, !10}
!59 = !DILocalVariable(name: "flag", arg: 1, scope: !56, file: !3, line: 19, type: !10)
!60 = !DILocation(line: 19, column: 21, scope: !56)
!61 = !DILocalVariable(name: "p", scope: !56, file: !3, line: 20, type: !9)
!62 = !DILocation(line: 20, column: 10, scope: !56)
!63 = !DILocalVariable(name: "before", scope: !56, file: !3, line: 21, type: !9)
!64 = !DILocation(line: 21, column: 10, scope: !56)
!65 = !DILocation(line: 21, column: 19, scope: !56)
!66 = !DILocation(line: 22, column: 7, scope: !56)
!67 = !DILocalVariable(name: "after", scope: !56, file: !3, line: 23, type: !9)
!68 = !DILocation(line: 23, column: 10, scope: !56)
!69 = !DILocation(line: 23, column: 18, scope: !56)
!70 = !DILocation(line: 24, column: 9, scope: !71)
!71 = distinct !DILexicalBlock(scope: !56, file: !3, line: 24, column: 9)
!72 = !DILocation(line: 24, column: 9, scope: !56)
!73 = !DILocation(line: 25, column: 11, scope: !71)
!74 = !DILocation(line: 25, column: 9, scope: !71)
!75 = !DILocalVariable(name: "joined", scope: !56, file: !3, line: 26, type: !9)
!76 = !DILocation(line: 26, column: 10, scope: !56)
!77 = !DILocation(line: 26, column: 19, scope: !56)
!78 = !DILocalVariable(name: "through_alias", scope: !56, file: !3, line: 27, type: !9)
!79 = !DILocation(line: 27, column: 10, scope: !56)
!80 = !DILocation(line: 28, column: 1, scope: !56)
!81 = distinct !DISubprogram(name: "members", scope: !3, file: !3, line: 30, type: !57, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!82 = !DILocalVariable(name: "i", arg: 1, scope: !81, file: !3, line: 30, type: !10)
!83 = !DILocation(line: 30, column: 18, scope: !81)
!84 = !DILocalVariable(name: "item", scope: !81, file: !3, line: 31, type: !6)
!85 = !DILocation(line: 31, column: 17, scope: !81)
!86 = !DILocation(line: 32, column: 10, scope: !81)
!87 = !DILocation(line: 32, column: 18, scope: !81)
!88 = !DILocation(line: 33, column: 10, scope: !81)
!89 = !DILocation(line: 33, column: 16, scope: !81)
!90 = !DILocation(line: 33, column: 5, scope: !81)
!91 = !DILocation(line: 33, column: 19, scope: !81)
!92 = !DILocation(line: 34, column: 10, scope: !81)
!93 = !DILocation(line: 34, column: 15, scope: !81)
!94 = !DILocalVariable(name: "element", scope: !81, file: !3, line: 35, type: !9)
!95 = !DILocation(line: 35, column: 10, scope: !81)
!96 = !DILocation(line: 35, column: 25, scope: !81)
!97 = !DILocation(line: 35, column: 20, scope: !81)
!98 = !DILocalVariable(name: "last", scope: !81, file: !3, line: 36, type: !9)
!99 = !DILocation(line: 36, column: 10, scope: !81)
!100 = !DILocation(line: 36, column: 22, scope: !81)
!101 = !DILocalVariable(name: "inner", scope: !81, file: !3, line: 37, type: !15)
!102 = !DILocation(line: 37, column: 18, scope: !81)
!103 = !DILocation(line: 37, column: 32, scope: !81)
!104 = !DILocalVariable(name: "outer", scope: !81, file: !3, line: 38, type: !5)
!105 = !DILocation(line: 38, column: 18, scope: !81)
!106 = !DILocation(line: 38, column: 50, scope: !81)
!107 = !DILocation(line: 38, column: 42, scope: !81)
!108 = !DILocation(line: 38, column: 56, scope: !81)
!109 = !DILocation(line: 38, column: 26, scope: !81)
!110 = !DILocalVariable(name: "payload", scope: !81, file: !3, line: 39, type: !9)
!111 = !DILocation(line: 39, column: 10, scope: !81)
!112 = !DILocation(line: 39, column: 20, scope: !81)
!113 = !DILocation(line: 39, column: 27, scope: !81)
!114 = !DILocalVariable(name: "second", scope: !81, file: !3, line: 40, type: !9)
!115 = !DILocation(line: 40, column: 10, scope: !81)
!116 = !DILocation(line: 40, column: 20, scope: !81)
!117 = !DILocation(line: 40, column: 19, scope: !81)
!118 = !DILocation(line: 41, column: 1, scope: !81)
!119 = distinct !DISubprogram(name: "heap_array", scope: !3, file: !3, line: 43, type: !120, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!120 = !DISubroutineType(types: !121)
!121 = !{null, !122, !10}
!122 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !123, line: 46, baseType: !25)
!123 = !DIFile(filename: "/usr/lib/llvm-14/lib/clang/14.0.6/include/stddef.h", directory: "", checksumkind: CSK_MD5, checksum: "2499dd2361b915724b073282bea3a7bc")
!124 = !DILocalVariable(name: "count", arg: 1, scope: !119, file: !3, line: 43, type: !122)
!125 = !DILocation(line: 43, column: 24, scope: !119)
!126 = !DILocalVariable(name: "i", arg: 2, scope: !119, file: !3, line: 43, type: !10)
!127 = !DILocation(line: 43, column: 35, scope: !119)
!128 = !DILocalVariable(name: "pairs", scope: !119, file: !3, line: 44, type: !27)
!129 = !DILocation(line: 44, column: 18, scope: !119)
!130 = !DILocation(line: 44, column: 33, scope: !119)
!131 = !DILocation(line: 44, column: 26, scope: !119)
!132 = !DILocation(line: 45, column: 5, scope: !119)
!133 = !DILocation(line: 45, column: 11, scope: !119)
!134 = !DILocation(line: 45, column: 14, scope: !119)
!135 = !DILocation(line: 45, column: 20, scope: !119)
!136 = !DILocation(line: 46, column: 5, scope: !119)
!137 = !DILocation(line: 46, column: 14, scope: !119)
!138 = !DILocation(line: 46, column: 21, scope: !119)
!139 = !DILocalVariable(name: "grown", scope: !119, file: !3, line: 47, type: !27)
!140 = !DILocation(line: 47, column: 18, scope: !119)
!141 = !DILocation(line: 47, column: 34, scope: !119)
!142 = !DILocation(line: 47, column: 45, scope: !119)
!143 = !DILocation(line: 47, column: 43, scope: !119)
!144 = !DILocation(line: 47, column: 51, scope: !119)
!145 = !DILocation(line: 47, column: 26, scope: !119)
!146 = !DILocalVariable(name: "first", scope: !119, file: !3, line: 48, type: !9)
!147 = !DILocation(line: 48, column: 10, scope: !119)
!148 = !DILocation(line: 48, column: 18, scope: !119)
!149 = !DILocation(line: 48, column: 27, scope: !119)
!150 = !DILocalVariable(name: "second", scope: !119, file: !3, line: 49, type: !9)
!151 = !DILocation(line: 49, column: 10, scope: !119)
!152 = !DILocation(line: 49, column: 19, scope: !119)
!153 = !DILocation(line: 49, column: 25, scope: !119)
!154 = !DILocation(line: 49, column: 28, scope: !119)
!155 = !DILocation(line: 50, column: 1, scope: !119)
!156 = distinct !DISubprogram(name: "copies", scope: !3, file: !3, line: 52, type: !157, scopeLine: 52, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!157 = !DISubroutineType(types: !158)
!158 = !{null, !122}
!159 = !DILocalVariable(name: "size", arg: 1, scope: !156, file: !3, line: 52, type: !122)
!160 = !DILocation(line: 52, column: 20, scope: !156)
!161 = !DILocalVariable(name: "from", scope: !156, file: !3, line: 53, type: !28)
!162 = !DILocation(line: 53, column: 17, scope: !156)
!163 = !DILocalVariable(name: "assigned", scope: !156, file: !3, line: 53, type: !28)
!164 = !DILocation(line: 53, column: 34, scope: !156)
!165 = !DILocalVariable(name: "moved", scope: !156, file: !3, line: 53, type: !28)
!166 = !DILocation(line: 53, column: 44, scope: !156)
!167 = !DILocation(line: 54, column: 16, scope: !156)
!168 = !DILocation(line: 55, column: 5, scope: !156)
!169 = !DILocation(line: 55, column: 28, scope: !156)
!170 = !DILocalVariable(name: "first", scope: !156, file: !3, line: 56, type: !9)
!171 = !DILocation(line: 56, column: 10, scope: !156)
!172 = !DILocation(line: 56, column: 27, scope: !156)
!173 = !DILocalVariable(name: "second", scope: !156, file: !3, line: 57, type: !9)
!174 = !DILocation(line: 57, column: 10, scope: !156)
!175 = !DILocation(line: 57, column: 25, scope: !156)
!176 = !DILocalVariable(name: "big", scope: !156, file: !3, line: 58, type: !177)
!177 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wide", file: !3, line: 13, size: 3328, elements: !178)
!178 = !{!179, !180, !184}
!179 = !DIDerivedType(tag: DW_TAG_member, name: "near", scope: !177, file: !3, line: 13, baseType: !9, size: 64)
!180 = !DIDerivedType(tag: DW_TAG_member, name: "gap", scope: !177, file: !3, line: 13, baseType: !181, size: 3200, offset: 64)
!181 = !DICompositeType(tag: DW_TAG_array_type, baseType: !22, size: 3200, elements: !182)
!182 = !{!183}
!183 = !DISubrange(count: 400)
!184 = !DIDerivedType(tag: DW_TAG_member, name: "far", scope: !177, file: !3, line: 13, baseType: !9, size: 64, offset: 3264)
!185 = !DILocation(line: 58, column: 17, scope: !156)
!186 = !DILocalVariable(name: "other", scope: !156, file: !3, line: 58, type: !177)
!187 = !DILocation(line: 58, column: 22, scope: !156)
!188 = !DILocation(line: 59, column: 9, scope: !156)
!189 = !DILocation(line: 59, column: 14, scope: !156)
!190 = !DILocation(line: 60, column: 9, scope: !156)
!191 = !DILocation(line: 60, column: 13, scope: !156)
!192 = !DILocation(line: 61, column: 13, scope: !156)
!193 = !DILocalVariable(name: "far", scope: !156, file: !3, line: 62, type: !9)
!194 = !DILocation(line: 62, column: 10, scope: !156)
!195 = !DILocation(line: 62, column: 22, scope: !156)
!196 = !DILocation(line: 63, column: 1, scope: !156)
!197 = distinct !DISubprogram(name: "in_registers", scope: !3, file: !3, line: 72, type: !40, scopeLine: 72, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!198 = !DILocalVariable(name: "second", scope: !197, file: !3, line: 73, type: !9)
!199 = !DILocation(line: 73, column: 10, scope: !197)
!200 = !DILocation(line: 73, column: 29, scope: !197)
!201 = !DILocation(line: 73, column: 19, scope: !197)
!202 = !DILocation(line: 74, column: 1, scope: !197)
!203 = distinct !DISubprogram(name: "second_of", scope: !3, file: !3, line: 70, type: !204, scopeLine: 70, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !42)
!204 = !DISubroutineType(types: !205)
!205 = !{!9, !28}
!206 = !DILocalVariable(name: "pair", arg: 1, scope: !203, file: !3, line: 70, type: !28)
!207 = !DILocation(line: 70, column: 35, scope: !203)
!208 = !DILocation(line: 70, column: 55, scope: !203)
!209 = !DILocation(line: 70, column: 43, scope: !203)
!210 = distinct !DISubprogram(name: "make_pair", scope: !3, file: !3, line: 65, type: !211, scopeLine: 65, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !42)
!211 = !DISubroutineType(types: !212)
!212 = !{!28, !9, !9}
!213 = !DILocalVariable(name: "first", arg: 1, scope: !210, file: !3, line: 65, type: !9)
!214 = !DILocation(line: 65, column: 35, scope: !210)
!215 = !DILocalVariable(name: "second", arg: 2, scope: !210, file: !3, line: 65, type: !9)
!216 = !DILocation(line: 65, column: 47, scope: !210)
!217 = !DILocalVariable(name: "made", scope: !210, file: !3, line: 66, type: !28)
!218 = !DILocation(line: 66, column: 17, scope: !210)
!219 = !DILocation(line: 66, column: 24, scope: !210)
!220 = !DILocation(line: 66, column: 25, scope: !210)
!221 = !DILocation(line: 66, column: 32, scope: !210)
!222 = !DILocation(line: 67, column: 5, scope: !210)
!223 = distinct !DISubprogram(name: "integers", scope: !3, file: !3, line: 78, type: !40, scopeLine: 78, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!224 = !DILocalVariable(name: "pair", scope: !223, file: !3, line: 79, type: !28)
!225 = !DILocation(line: 79, column: 17, scope: !223)
!226 = !DILocalVariable(name: "word", scope: !223, file: !3, line: 80, type: !23)
!227 = !DILocation(line: 80, column: 15, scope: !223)
!228 = !DILocation(line: 80, column: 22, scope: !223)
!229 = !DILocalVariable(name: "untagged", scope: !223, file: !3, line: 81, type: !9)
!230 = !DILocation(line: 81, column: 10, scope: !223)
!231 = !DILocation(line: 81, column: 29, scope: !223)
!232 = !DILocation(line: 81, column: 34, scope: !223)
!233 = !DILocation(line: 81, column: 21, scope: !223)
!234 = !DILocalVariable(name: "second", scope: !223, file: !3, line: 82, type: !9)
!235 = !DILocation(line: 82, column: 10, scope: !223)
!236 = !DILocation(line: 82, column: 29, scope: !223)
!237 = !DILocation(line: 82, column: 46, scope: !223)
!238 = !DILocation(line: 82, column: 20, scope: !223)
!239 = !DILocation(line: 82, column: 19, scope: !223)
!240 = !DILocation(line: 83, column: 1, scope: !223)
!241 = distinct !DISubprogram(name: "tagged", scope: !3, file: !3, line: 76, type: !242, scopeLine: 76, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !42)
!242 = !DISubroutineType(types: !243)
!243 = !{!23, !244}
!244 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!245 = !DILocalVariable(name: "pointer", arg: 1, scope: !241, file: !3, line: 76, type: !244)
!246 = !DILocation(line: 76, column: 31, scope: !241)
!247 = !DILocation(line: 76, column: 60, scope: !241)
!248 = !DILocation(line: 76, column: 49, scope: !241)
!249 = !DILocation(line: 76, column: 68, scope: !241)
!250 = !DILocation(line: 76, column: 42, scope: !241)
!251 = distinct !DISubprogram(name: "by_table", scope: !3, file: !3, line: 85, type: !157, scopeLine: 85, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!252 = !DILocalVariable(name: "offset", arg: 1, scope: !251, file: !3, line: 85, type: !122)
!253 = !DILocation(line: 85, column: 22, scope: !251)
!254 = !DILocalVariable(name: "pair", scope: !251, file: !3, line: 86, type: !28)
!255 = !DILocation(line: 86, column: 17, scope: !251)
!256 = !DILocation(line: 87, column: 10, scope: !251)
!257 = !DILocation(line: 87, column: 16, scope: !251)
!258 = !DILocation(line: 88, column: 10, scope: !251)
!259 = !DILocation(line: 88, column: 17, scope: !251)
!260 = !DILocalVariable(name: "either", scope: !251, file: !3, line: 89, type: !9)
!261 = !DILocation(line: 89, column: 10, scope: !251)
!262 = !DILocation(line: 89, column: 29, scope: !251)
!263 = !DILocation(line: 89, column: 45, scope: !251)
!264 = !DILocation(line: 89, column: 43, scope: !251)
!265 = !DILocation(line: 89, column: 19, scope: !251)
!266 = !DILocation(line: 90, column: 1, scope: !251)
!267 = !DILocalVariable(name: "expected", scope: !39, file: !3, line: 94, type: !9)
!268 = !DILocation(line: 94, column: 10, scope: !39)
!269 = !DILocation(line: 95, column: 5, scope: !39)
!270 = !DILocation(line: 96, column: 5, scope: !39)
!271 = !DILocalVariable(name: "old", scope: !39, file: !3, line: 97, type: !9)
!272 = !DILocation(line: 97, column: 10, scope: !39)
!273 = !DILocation(line: 97, column: 16, scope: !39)
!274 = !DILocation(line: 98, column: 1, scope: !39)
!275 = distinct !DISubprogram(name: "cycle", scope: !3, file: !3, line: 100, type: !57, scopeLine: 100, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!276 = !DILocalVariable(name: "turns", arg: 1, scope: !275, file: !3, line: 100, type: !10)
!277 = !DILocation(line: 100, column: 16, scope: !275)
!278 = !DILocalVariable(name: "cursor", scope: !275, file: !3, line: 101, type: !27)
!279 = !DILocation(line: 101, column: 18, scope: !275)
!280 = !DILocation(line: 101, column: 34, scope: !275)
!281 = !DILocation(line: 101, column: 27, scope: !275)
!282 = !DILocation(line: 102, column: 5, scope: !275)
!283 = !DILocation(line: 102, column: 13, scope: !275)
!284 = !DILocation(line: 102, column: 19, scope: !275)
!285 = !DILocation(line: 103, column: 5, scope: !275)
!286 = !DILocation(line: 103, column: 17, scope: !275)
!287 = !DILocation(line: 104, column: 34, scope: !275)
!288 = !DILocation(line: 104, column: 42, scope: !275)
!289 = !DILocation(line: 104, column: 18, scope: !275)
!290 = !DILocation(line: 104, column: 16, scope: !275)
!291 = distinct !{!291, !285, !288, !292}
!292 = !{!"llvm.loop.mustprogress"}
!293 = !DILocalVariable(name: "found", scope: !275, file: !3, line: 105, type: !9)
!294 = !DILocation(line: 105, column: 10, scope: !275)
!295 = !DILocation(line: 105, column: 18, scope: !275)
!296 = !DILocation(line: 105, column: 26, scope: !275)
!297 = !DILocation(line: 106, column: 1, scope: !275)
!298 = distinct !DISubprogram(name: "wrappers", scope: !3, file: !3, line: 117, type: !40, scopeLine: 117, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!299 = !DILocalVariable(name: "one", scope: !298, file: !3, line: 118, type: !27)
!300 = !DILocation(line: 118, column: 18, scope: !298)
!301 = !DILocation(line: 118, column: 24, scope: !298)
!302 = !DILocalVariable(name: "other", scope: !298, file: !3, line: 119, type: !27)
!303 = !DILocation(line: 119, column: 18, scope: !298)
!304 = !DILocation(line: 119, column: 26, scope: !298)
!305 = !DILocation(line: 120, column: 5, scope: !298)
!306 = !DILocation(line: 120, column: 10, scope: !298)
!307 = !DILocation(line: 120, column: 16, scope: !298)
!308 = !DILocation(line: 121, column: 5, scope: !298)
!309 = !DILocation(line: 121, column: 12, scope: !298)
!310 = !DILocation(line: 121, column: 18, scope: !298)
!311 = !DILocalVariable(name: "first", scope: !298, file: !3, line: 122, type: !9)
!312 = !DILocation(line: 122, column: 10, scope: !298)
!313 = !DILocation(line: 122, column: 18, scope: !298)
!314 = !DILocation(line: 122, column: 23, scope: !298)
!315 = !DILocation(line: 123, column: 1, scope: !298)
!316 = distinct !DISubprogram(name: "xzalloc", scope: !3, file: !3, line: 115, type: !317, scopeLine: 115, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !42)
!317 = !DISubroutineType(types: !318)
!318 = !{!244, !122}
!319 = !DILocalVariable(name: "size", arg: 1, scope: !316, file: !3, line: 115, type: !122)
!320 = !DILocation(line: 115, column: 29, scope: !316)
!321 = !DILocation(line: 115, column: 59, scope: !316)
!322 = !DILocation(line: 115, column: 51, scope: !316)
!323 = !DILocation(line: 115, column: 69, scope: !316)
!324 = !DILocation(line: 115, column: 44, scope: !316)
!325 = !DILocation(line: 115, column: 37, scope: !316)
!326 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 125, type: !327, scopeLine: 125, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !42)
!327 = !DISubroutineType(types: !328)
!328 = !{!10, !10, !329, !329}
!329 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!330 = !DILocalVariable(name: "argc", arg: 1, scope: !326, file: !3, line: 125, type: !10)
!331 = !DILocation(line: 125, column: 14, scope: !326)
!332 = !DILocalVariable(name: "argv", arg: 2, scope: !326, file: !3, line: 125, type: !329)
!333 = !DILocation(line: 125, column: 27, scope: !326)
!334 = !DILocalVariable(name: "envp", arg: 3, scope: !326, file: !3, line: 125, type: !329)
!335 = !DILocation(line: 125, column: 40, scope: !326)
!336 = !DILocalVariable(name: "name", scope: !326, file: !3, line: 126, type: !21)
!337 = !DILocation(line: 126, column: 11, scope: !326)
!338 = !DILocation(line: 126, column: 18, scope: !326)
!339 = !DILocalVariable(name: "variable", scope: !326, file: !3, line: 127, type: !21)
!340 = !DILocation(line: 127, column: 11, scope: !326)
!341 = !DILocation(line: 127, column: 23, scope: !326)
!342 = !DILocation(line: 127, column: 22, scope: !326)
!343 = !DILocalVariable(name: "home", scope: !326, file: !3, line: 128, type: !21)
!344 = !DILocation(line: 128, column: 11, scope: !326)
!345 = !DILocation(line: 128, column: 18, scope: !326)
!346 = !DILocation(line: 129, column: 5, scope: !326)
!347 = distinct !DISubprogram(name: "xmalloc", scope: !3, file: !3, line: 108, type: !317, scopeLine: 108, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !42)
!348 = !DILocalVariable(name: "size", arg: 1, scope: !347, file: !3, line: 108, type: !122)
!349 = !DILocation(line: 108, column: 29, scope: !347)
!350 = !DILocalVariable(name: "block", scope: !347, file: !3, line: 109, type: !244)
!351 = !DILocation(line: 109, column: 11, scope: !347)
!352 = !DILocation(line: 109, column: 26, scope: !347)
!353 = !DILocation(line: 109, column: 19, scope: !347)
!354 = !DILocation(line: 110, column: 10, scope: !355)
!355 = distinct !DILexicalBlock(scope: !347, file: !3, line: 110, column: 9)
!356 = !DILocation(line: 110, column: 9, scope: !347)
!357 = !DILocation(line: 111, column: 9, scope: !355)
!358 = !DILocation(line: 112, column: 12, scope: !347)
!359 = !DILocation(line: 112, column: 5, scope: !347)
