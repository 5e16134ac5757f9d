; ModuleID = 'crowds.c'
source_filename = "crowds.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { i64, %struct.link, i32* }
%struct.link = type { %struct.link* }
%struct.entry = type { i8*, i32* }
%struct.boxed = type { %struct.header, [16 x i8] }
%struct.header = type { %struct.header*, %struct.header* }

@a = dso_local global i32 0, align 4, !dbg !0
@__const.main.node = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @a }, align 8
@first = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, %struct.entry zeroinitializer], align 16, !dbg !37
@b = dso_local global i32 0, align 4, !dbg !31
@__const.main.node.1 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @b }, align 8
@second = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.5, i32 0, i32 0), i32* @b }, %struct.entry zeroinitializer], align 16, !dbg !42
@c = dso_local global i32 0, align 4, !dbg !33
@__const.main.node.2 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @c }, align 8
@third = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.6, i32 0, i32 0), i32* @c }, %struct.entry zeroinitializer], align 16, !dbg !44
@d = dso_local global i32 0, align 4, !dbg !35
@__const.main.node.3 = private unnamed_addr constant %struct.node { i64 0, %struct.link zeroinitializer, i32* @d }, align 8
@fourth = internal global [2 x %struct.entry] [%struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str.7, i32 0, i32 0), i32* @d }, %struct.entry zeroinitializer], align 16, !dbg !46
@.str = private unnamed_addr constant [2 x i8] c"a\00", align 1
@__const.main.entry = private unnamed_addr constant %struct.entry { i8* getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i32 0, i32 0), i32* @a }, align 8
@__const.main.node.4 = private unnamed_addr constant %struct.node { i64 0, %struct.link { %struct.link* bitcast (i32* @b to %struct.link*) }, i32* @c }, align 8
@.str.5 = private unnamed_addr constant [2 x i8] c"b\00", align 1
@.str.6 = private unnamed_addr constant [2 x i8] c"c\00", align 1
@.str.7 = private unnamed_addr constant [2 x i8] c"d\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !56 {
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
  br label %13, !dbg !60

13:                                               ; preds = %0
  call void @llvm.dbg.declare(metadata %struct.node* %2, metadata !61, metadata !DIExpression()), !dbg !63
  %14 = bitcast %struct.node* %2 to i8*, !dbg !63
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %14, i8* align 8 bitcast (%struct.node* @__const.main.node to i8*), i64 24, i1 false), !dbg !63
  call void @llvm.dbg.declare(metadata %struct.boxed* %3, metadata !64, metadata !DIExpression()), !dbg !63
  %15 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 1, !dbg !63
  %16 = getelementptr inbounds [16 x i8], [16 x i8]* %15, i64 0, i64 0, !dbg !63
  %17 = bitcast i8* %16 to i32**, !dbg !63
  store i32* @a, i32** %17, align 8, !dbg !63
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @first, i32 0, i32 0, i32 0)), !dbg !63
  %18 = getelementptr inbounds %struct.node, %struct.node* %2, i32 0, i32 1, !dbg !63
  call void @by_container(%struct.link* noundef %18), !dbg !63
  %19 = getelementptr inbounds %struct.boxed, %struct.boxed* %3, i32 0, i32 0, !dbg !63
  call void @by_payload(%struct.header* noundef %19), !dbg !63
  br label %20, !dbg !63

20:                                               ; preds = %13
  br label %21, !dbg !77

21:                                               ; preds = %20
  call void @llvm.dbg.declare(metadata %struct.node* %4, metadata !78, metadata !DIExpression()), !dbg !80
  %22 = bitcast %struct.node* %4 to i8*, !dbg !80
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %22, i8* align 8 bitcast (%struct.node* @__const.main.node.1 to i8*), i64 24, i1 false), !dbg !80
  call void @llvm.dbg.declare(metadata %struct.boxed* %5, metadata !81, metadata !DIExpression()), !dbg !80
  %23 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 1, !dbg !80
  %24 = getelementptr inbounds [16 x i8], [16 x i8]* %23, i64 0, i64 0, !dbg !80
  %25 = bitcast i8* %24 to i32**, !dbg !80
  store i32* @b, i32** %25, align 8, !dbg !80
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @second, i32 0, i32 0, i32 0)), !dbg !80
  %26 = getelementptr inbounds %struct.node, %struct.node* %4, i32 0, i32 1, !dbg !80
  call void @by_container(%struct.link* noundef %26), !dbg !80
  %27 = getelementptr inbounds %struct.boxed, %struct.boxed* %5, i32 0, i32 0, !dbg !80
  call void @by_payload(%struct.header* noundef %27), !dbg !80
  br label %28, !dbg !80

28:                                               ; preds = %21
  br label %29, !dbg !82

29:                                               ; preds = %28
  call void @llvm.dbg.declare(metadata %struct.node* %6, metadata !83, metadata !DIExpression()), !dbg !85
  %30 = bitcast %struct.node* %6 to i8*, !dbg !85
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %30, i8* align 8 bitcast (%struct.node* @__const.main.node.2 to i8*), i64 24, i1 false), !dbg !85
  call void @llvm.dbg.declare(metadata %struct.boxed* %7, metadata !86, metadata !DIExpression()), !dbg !85
  %31 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 1, !dbg !85
  %32 = getelementptr inbounds [16 x i8], [16 x i8]* %31, i64 0, i64 0, !dbg !85
  %33 = bitcast i8* %32 to i32**, !dbg !85
  store i32* @c, i32** %33, align 8, !dbg !85
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @third, i32 0, i32 0, i32 0)), !dbg !85
  %34 = getelementptr inbounds %struct.node, %struct.node* %6, i32 0, i32 1, !dbg !85
  call void @by_container(%struct.link* noundef %34), !dbg !85
  %35 = getelementptr inbounds %struct.boxed, %struct.boxed* %7, i32 0, i32 0, !dbg !85
  call void @by_payload(%struct.header* noundef %35), !dbg !85
  br label %36, !dbg !85

36:                                               ; preds = %29
  br label %37, !dbg !87

37:                                               ; preds = %36
  call void @llvm.dbg.declare(metadata %struct.node* %8, metadata !88, metadata !DIExpression()), !dbg !90
  %38 = bitcast %struct.node* %8 to i8*, !dbg !90
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %38, i8* align 8 bitcast (%struct.node* @__const.main.node.3 to i8*), i64 24, i1 false), !dbg !90
  call void @llvm.dbg.declare(metadata %struct.boxed* %9, metadata !91, metadata !DIExpression()), !dbg !90
  %39 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 1, !dbg !90
  %40 = getelementptr inbounds [16 x i8], [16 x i8]* %39, i64 0, i64 0, !dbg !90
  %41 = bitcast i8* %40 to i32**, !dbg !90
  store i32* @d, i32** %41, align 8, !dbg !90
  call void @by_next_word(i8** noundef getelementptr inbounds ([2 x %struct.entry], [2 x %struct.entry]* @fourth, i32 0, i32 0, i32 0)), !dbg !90
  %42 = getelementptr inbounds %struct.node, %struct.node* %8, i32 0, i32 1, !dbg !90
  call void @by_container(%struct.link* noundef %42), !dbg !90
  %43 = getelementptr inbounds %struct.boxed, %struct.boxed* %9, i32 0, i32 0, !dbg !90
  call void @by_payload(%struct.header* noundef %43), !dbg !90
  br label %44, !dbg !90

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata %struct.entry* %10, metadata !92, metadata !DIExpression()), !dbg !93
  %45 = bitcast %struct.entry* %10 to i8*, !dbg !93
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %45, i8* align 8 bitcast (%struct.entry* @__const.main.entry to i8*), i64 16, i1 false), !dbg !93
  call void @llvm.dbg.declare(metadata %struct.node* %11, metadata !94, metadata !DIExpression()), !dbg !95
  %46 = bitcast %struct.node* %11 to i8*, !dbg !95
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %46, i8* align 8 bitcast (%struct.node* @__const.main.node.4 to i8*), i64 24, i1 false), !dbg !95
  %47 = bitcast %struct.node* %11 to i8*, !dbg !96
  %48 = call i8* @identity(i8* noundef %47), !dbg !97
  call void @llvm.dbg.declare(metadata i32** %12, metadata !98, metadata !DIExpression()), !dbg !99
  %49 = bitcast %struct.entry* %10 to i8*, !dbg !100
  %50 = call i8* @identity(i8* noundef %49), !dbg !101
  %51 = bitcast i8* %50 to %struct.entry*, !dbg !102
  %52 = getelementptr inbounds %struct.entry, %struct.entry* %51, i32 0, i32 1, !dbg !103
  %53 = load i32*, i32** %52, align 8, !dbg !103
  store i32* %53, i32** %12, align 8, !dbg !99
  ret i32 0, !dbg !104
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_next_word(i8** noundef %0) #0 !dbg !105 {
  %2 = alloca i8**, align 8
  %3 = alloca i32*, align 8
  store i8** %0, i8*** %2, align 8
  call void @llvm.dbg.declare(metadata i8*** %2, metadata !108, metadata !DIExpression()), !dbg !109
  call void @llvm.dbg.declare(metadata i32** %3, metadata !110, metadata !DIExpression()), !dbg !111
  %4 = load i8**, i8*** %2, align 8, !dbg !112
  %5 = getelementptr inbounds i8*, i8** %4, i64 1, !dbg !112
  %6 = load i8*, i8** %5, align 8, !dbg !112
  %7 = bitcast i8* %6 to i32*, !dbg !112
  store i32* %7, i32** %3, align 8, !dbg !111
  ret void, !dbg !113
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_container(%struct.link* noundef %0) #0 !dbg !114 {
  %2 = alloca %struct.link*, align 8
  %3 = alloca %struct.node*, align 8
  %4 = alloca i32*, align 8
  store %struct.link* %0, %struct.link** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.link** %2, metadata !117, metadata !DIExpression()), !dbg !118
  call void @llvm.dbg.declare(metadata %struct.node** %3, metadata !119, metadata !DIExpression()), !dbg !120
  %5 = load %struct.link*, %struct.link** %2, align 8, !dbg !121
  %6 = bitcast %struct.link* %5 to i8*, !dbg !122
  %7 = getelementptr inbounds i8, i8* %6, i64 -8, !dbg !123
  %8 = bitcast i8* %7 to %struct.node*, !dbg !124
  store %struct.node* %8, %struct.node** %3, align 8, !dbg !120
  call void @llvm.dbg.declare(metadata i32** %4, metadata !125, metadata !DIExpression()), !dbg !126
  %9 = load %struct.node*, %struct.node** %3, align 8, !dbg !127
  %10 = getelementptr inbounds %struct.node, %struct.node* %9, i32 0, i32 2, !dbg !128
  %11 = load i32*, i32** %10, align 8, !dbg !128
  store i32* %11, i32** %4, align 8, !dbg !126
  ret void, !dbg !129
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @by_payload(%struct.header* noundef %0) #0 !dbg !130 {
  %2 = alloca %struct.header*, align 8
  %3 = alloca i8*, align 8
  %4 = alloca i32*, align 8
  store %struct.header* %0, %struct.header** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.header** %2, metadata !133, metadata !DIExpression()), !dbg !134
  call void @llvm.dbg.declare(metadata i8** %3, metadata !135, metadata !DIExpression()), !dbg !136
  %5 = load %struct.header*, %struct.header** %2, align 8, !dbg !137
  %6 = getelementptr inbounds %struct.header, %struct.header* %5, i64 1, !dbg !138
  %7 = bitcast %struct.header* %6 to i8*, !dbg !137
  store i8* %7, i8** %3, align 8, !dbg !136
  call void @llvm.dbg.declare(metadata i32** %4, metadata !139, metadata !DIExpression()), !dbg !140
  %8 = load i8*, i8** %3, align 8, !dbg !141
  %9 = bitcast i8* %8 to i32**, !dbg !142
  %10 = load i32*, i32** %9, align 8, !dbg !143
  store i32* %10, i32** %4, align 8, !dbg !140
  ret void, !dbg !144
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @identity(i8* noundef %0) #0 !dbg !145 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !148, metadata !DIExpression()), !dbg !149
  %3 = load i8*, i8** %2, align 8, !dbg !150
  ret i8* %3, !dbg !151
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!48, !49, !50, !51, !52, !53, !54}
!llvm.ident = !{!55}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !30, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "crowds.c", directory: ".", checksumkind: CSK_MD5, checksum: "5cac84db8541e28ea3391175f8b757af")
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
!30 = !{!0, !31, !33, !35, !37, !42, !44, !46}
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 13, type: !39, isLocal: true, isDefinition: true)
!39 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 256, elements: !40)
!40 = !{!41}
!41 = !DISubrange(count: 2)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 13, type: !39, isLocal: true, isDefinition: true)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 14, type: !39, isLocal: true, isDefinition: true)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "fourth", scope: !2, file: !3, line: 14, type: !39, isLocal: true, isDefinition: true)
!48 = !{i32 7, !"Dwarf Version", i32 5}
!49 = !{i32 2, !"Debug Info Version", i32 3}
!50 = !{i32 1, !"wchar_size", i32 4}
!51 = !{i32 7, !"PIC Level", i32 2}
!52 = !{i32 7, !"PIE Level", i32 2}
!53 = !{i32 7, !"uwtable", i32 1}
!54 = !{i32 7, !"frame-pointer", i32 2}
!55 = !{!"Debian clang version 14.0.6"}
!56 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 42, type: !57, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !59)
!57 = !DISubroutineType(types: !58)
!58 = !{!7}
!59 = !{}
!60 = !DILocation(line: 43, column: 5, scope: !56)
!61 = !DILocalVariable(name: "node", scope: !62, file: !3, line: 43, type: !19)
!62 = distinct !DILexicalBlock(scope: !56, file: !3, line: 43, column: 5)
!63 = !DILocation(line: 43, column: 5, scope: !62)
!64 = !DILocalVariable(name: "boxed", scope: !62, file: !3, line: 43, type: !65)
!65 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "boxed", file: !3, line: 11, size: 256, elements: !66)
!66 = !{!67, !73}
!67 = !DIDerivedType(tag: DW_TAG_member, name: "header", scope: !65, file: !3, line: 11, baseType: !68, size: 128)
!68 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !3, line: 10, size: 128, elements: !69)
!69 = !{!70, !72}
!70 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !68, file: !3, line: 10, baseType: !71, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !68, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !68, file: !3, line: 10, baseType: !71, size: 64, offset: 64)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "storage", scope: !65, file: !3, line: 11, baseType: !74, size: 128, offset: 128)
!74 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 128, elements: !75)
!75 = !{!76}
!76 = !DISubrange(count: 16)
!77 = !DILocation(line: 44, column: 5, scope: !56)
!78 = !DILocalVariable(name: "node", scope: !79, file: !3, line: 44, type: !19)
!79 = distinct !DILexicalBlock(scope: !56, file: !3, line: 44, column: 5)
!80 = !DILocation(line: 44, column: 5, scope: !79)
!81 = !DILocalVariable(name: "boxed", scope: !79, file: !3, line: 44, type: !65)
!82 = !DILocation(line: 45, column: 5, scope: !56)
!83 = !DILocalVariable(name: "node", scope: !84, file: !3, line: 45, type: !19)
!84 = distinct !DILexicalBlock(scope: !56, file: !3, line: 45, column: 5)
!85 = !DILocation(line: 45, column: 5, scope: !84)
!86 = !DILocalVariable(name: "boxed", scope: !84, file: !3, line: 45, type: !65)
!87 = !DILocation(line: 46, column: 5, scope: !56)
!88 = !DILocalVariable(name: "node", scope: !89, file: !3, line: 46, type: !19)
!89 = distinct !DILexicalBlock(scope: !56, file: !3, line: 46, column: 5)
!90 = !DILocation(line: 46, column: 5, scope: !89)
!91 = !DILocalVariable(name: "boxed", scope: !89, file: !3, line: 46, type: !65)
!92 = !DILocalVariable(name: "entry", scope: !56, file: !3, line: 47, type: !11)
!93 = !DILocation(line: 47, column: 18, scope: !56)
!94 = !DILocalVariable(name: "node", scope: !56, file: !3, line: 48, type: !19)
!95 = !DILocation(line: 48, column: 17, scope: !56)
!96 = !DILocation(line: 49, column: 14, scope: !56)
!97 = !DILocation(line: 49, column: 5, scope: !56)
!98 = !DILocalVariable(name: "mixed", scope: !56, file: !3, line: 50, type: !6)
!99 = !DILocation(line: 50, column: 10, scope: !56)
!100 = !DILocation(line: 50, column: 44, scope: !56)
!101 = !DILocation(line: 50, column: 35, scope: !56)
!102 = !DILocation(line: 50, column: 19, scope: !56)
!103 = !DILocation(line: 50, column: 54, scope: !56)
!104 = !DILocation(line: 51, column: 5, scope: !56)
!105 = distinct !DISubprogram(name: "by_next_word", scope: !3, file: !3, line: 16, type: !106, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !59)
!106 = !DISubroutineType(types: !107)
!107 = !{null, !8}
!108 = !DILocalVariable(name: "name", arg: 1, scope: !105, file: !3, line: 16, type: !8)
!109 = !DILocation(line: 16, column: 33, scope: !105)
!110 = !DILocalVariable(name: "value", scope: !105, file: !3, line: 17, type: !6)
!111 = !DILocation(line: 17, column: 10, scope: !105)
!112 = !DILocation(line: 17, column: 18, scope: !105)
!113 = !DILocation(line: 18, column: 1, scope: !105)
!114 = distinct !DISubprogram(name: "by_container", scope: !3, file: !3, line: 20, type: !115, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !59)
!115 = !DISubroutineType(types: !116)
!116 = !{null, !27}
!117 = !DILocalVariable(name: "link", arg: 1, scope: !114, file: !3, line: 20, type: !27)
!118 = !DILocation(line: 20, column: 39, scope: !114)
!119 = !DILocalVariable(name: "node", scope: !114, file: !3, line: 21, type: !18)
!120 = !DILocation(line: 21, column: 18, scope: !114)
!121 = !DILocation(line: 21, column: 49, scope: !114)
!122 = !DILocation(line: 21, column: 41, scope: !114)
!123 = !DILocation(line: 21, column: 54, scope: !114)
!124 = !DILocation(line: 21, column: 25, scope: !114)
!125 = !DILocalVariable(name: "value", scope: !114, file: !3, line: 22, type: !6)
!126 = !DILocation(line: 22, column: 10, scope: !114)
!127 = !DILocation(line: 22, column: 18, scope: !114)
!128 = !DILocation(line: 22, column: 24, scope: !114)
!129 = !DILocation(line: 23, column: 1, scope: !114)
!130 = distinct !DISubprogram(name: "by_payload", scope: !3, file: !3, line: 25, type: !131, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !59)
!131 = !DISubroutineType(types: !132)
!132 = !{null, !71}
!133 = !DILocalVariable(name: "header", arg: 1, scope: !130, file: !3, line: 25, type: !71)
!134 = !DILocation(line: 25, column: 39, scope: !130)
!135 = !DILocalVariable(name: "payload", scope: !130, file: !3, line: 26, type: !9)
!136 = !DILocation(line: 26, column: 11, scope: !130)
!137 = !DILocation(line: 26, column: 21, scope: !130)
!138 = !DILocation(line: 26, column: 28, scope: !130)
!139 = !DILocalVariable(name: "value", scope: !130, file: !3, line: 27, type: !6)
!140 = !DILocation(line: 27, column: 10, scope: !130)
!141 = !DILocation(line: 27, column: 27, scope: !130)
!142 = !DILocation(line: 27, column: 19, scope: !130)
!143 = !DILocation(line: 27, column: 18, scope: !130)
!144 = !DILocation(line: 28, column: 1, scope: !130)
!145 = distinct !DISubprogram(name: "identity", scope: !3, file: !3, line: 40, type: !146, scopeLine: 40, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !59)
!146 = !DISubroutineType(types: !147)
!147 = !{!9, !9}
!148 = !DILocalVariable(name: "pointer", arg: 1, scope: !145, file: !3, line: 40, type: !9)
!149 = !DILocation(line: 40, column: 29, scope: !145)
!150 = !DILocation(line: 40, column: 47, scope: !145)
!151 = !DILocation(line: 40, column: 40, scope: !145)
