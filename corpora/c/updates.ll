; ModuleID = 'updates.c'
source_filename = "updates.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }
%union.pthread_attr_t = type { i64, [48 x i8] }

@a = dso_local global i32 0, align 4, !dbg !0
@global = dso_local global i32* @a, align 8, !dbg !7
@b = dso_local global i32 0, align 4, !dbg !11
@handler = dso_local global void ()* null, align 8, !dbg !22
@array = dso_local global [2 x i32*] zeroinitializer, align 16, !dbg !17
@shared = dso_local global i32* null, align 8, !dbg !13
@jumped = dso_local global i32* null, align 8, !dbg !15
@buffer = dso_local global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16, !dbg !27

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) #0 !dbg !63 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  %8 = alloca i32*, align 8
  %9 = alloca i32*, align 8
  %10 = alloca i32*, align 8
  %11 = alloca i32*, align 8
  %12 = alloca i32*, align 8
  %13 = alloca i32*, align 8
  %14 = alloca i32*, align 8
  %15 = alloca i32*, align 8
  %16 = alloca i32*, align 8
  %17 = alloca i32*, align 8
  %18 = alloca i32*, align 8
  %19 = alloca i64, align 8
  %20 = alloca i32*, align 8
  %21 = alloca i32*, align 8
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !70, metadata !DIExpression()), !dbg !71
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !72, metadata !DIExpression()), !dbg !73
  call void @llvm.dbg.declare(metadata i32** %6, metadata !74, metadata !DIExpression()), !dbg !75
  %22 = load i32*, i32** @global, align 8, !dbg !76
  store i32* %22, i32** %6, align 8, !dbg !75
  store i32* @b, i32** @global, align 8, !dbg !77
  call void @first(), !dbg !78
  call void @llvm.dbg.declare(metadata i32** %7, metadata !79, metadata !DIExpression()), !dbg !80
  %23 = load i32*, i32** @global, align 8, !dbg !81
  store i32* %23, i32** %7, align 8, !dbg !80
  %24 = load i32, i32* %4, align 4, !dbg !82
  %25 = icmp ne i32 %24, 0, !dbg !82
  br i1 %25, label %26, label %27, !dbg !84

26:                                               ; preds = %2
  store i32* @a, i32** @global, align 8, !dbg !85
  br label %27, !dbg !86

27:                                               ; preds = %26, %2
  call void @llvm.dbg.declare(metadata i32** %8, metadata !87, metadata !DIExpression()), !dbg !88
  %28 = load i32*, i32** @global, align 8, !dbg !89
  store i32* %28, i32** %8, align 8, !dbg !88
  call void @llvm.dbg.declare(metadata i32** %9, metadata !90, metadata !DIExpression()), !dbg !91
  store i32* @a, i32** %9, align 8, !dbg !91
  call void @set(i32** noundef %9, i32* noundef @b), !dbg !92
  call void @llvm.dbg.declare(metadata i32** %10, metadata !93, metadata !DIExpression()), !dbg !94
  %29 = load i32*, i32** %9, align 8, !dbg !95
  store i32* %29, i32** %10, align 8, !dbg !94
  store void ()* @first, void ()** @handler, align 8, !dbg !96
  store void ()* @second, void ()** @handler, align 8, !dbg !97
  %30 = load void ()*, void ()** @handler, align 8, !dbg !98
  call void %30(), !dbg !98
  call void @llvm.dbg.declare(metadata i32** %11, metadata !99, metadata !DIExpression()), !dbg !100
  store i32* @a, i32** %11, align 8, !dbg !100
  call void @llvm.dbg.declare(metadata i32** %12, metadata !101, metadata !DIExpression()), !dbg !102
  store i32* @a, i32** %12, align 8, !dbg !102
  %31 = load i32, i32* %4, align 4, !dbg !103
  %32 = icmp ne i32 %31, 0, !dbg !103
  br i1 %32, label %33, label %34, !dbg !103

33:                                               ; preds = %27
  br label %35, !dbg !103

34:                                               ; preds = %27
  br label %35, !dbg !103

35:                                               ; preds = %34, %33
  %36 = phi i32** [ %11, %33 ], [ %12, %34 ], !dbg !103
  store i32* @b, i32** %36, align 8, !dbg !104
  call void @llvm.dbg.declare(metadata i32** %13, metadata !105, metadata !DIExpression()), !dbg !106
  %37 = load i32*, i32** %11, align 8, !dbg !107
  store i32* %37, i32** %13, align 8, !dbg !106
  store i32* @a, i32** getelementptr inbounds ([2 x i32*], [2 x i32*]* @array, i64 0, i64 0), align 16, !dbg !108
  call void @llvm.dbg.declare(metadata i32** %14, metadata !109, metadata !DIExpression()), !dbg !110
  %38 = load i32*, i32** getelementptr inbounds ([2 x i32*], [2 x i32*]* @array, i64 0, i64 0), align 16, !dbg !111
  store i32* %38, i32** %14, align 8, !dbg !110
  store i32* @b, i32** getelementptr inbounds ([2 x i32*], [2 x i32*]* @array, i64 0, i64 1), align 8, !dbg !112
  call void @llvm.dbg.declare(metadata i32** %15, metadata !113, metadata !DIExpression()), !dbg !114
  %39 = load i32*, i32** getelementptr inbounds ([2 x i32*], [2 x i32*]* @array, i64 0, i64 0), align 16, !dbg !115
  store i32* %39, i32** %15, align 8, !dbg !114
  call void @llvm.dbg.declare(metadata i32** %16, metadata !116, metadata !DIExpression()), !dbg !117
  store i32* @a, i32** %16, align 8, !dbg !117
  call void @llvm.dbg.declare(metadata i32** %17, metadata !118, metadata !DIExpression()), !dbg !119
  store i32* @b, i32** %17, align 8, !dbg !119
  %40 = bitcast i32** %16 to i8*, !dbg !120
  %41 = bitcast i32** %17 to i8*, !dbg !120
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %40, i8* align 8 %41, i64 8, i1 false), !dbg !120
  call void @llvm.dbg.declare(metadata i32** %18, metadata !121, metadata !DIExpression()), !dbg !122
  %42 = load i32*, i32** %16, align 8, !dbg !123
  store i32* %42, i32** %18, align 8, !dbg !122
  call void @llvm.dbg.declare(metadata i64* %19, metadata !124, metadata !DIExpression()), !dbg !127
  %43 = call i32 @pthread_create(i64* noundef %19, %union.pthread_attr_t* noundef null, i8* (i8*)* noundef @race, i8* noundef null) #6, !dbg !128
  store i32* @a, i32** @shared, align 8, !dbg !129
  call void @llvm.dbg.declare(metadata i32** %20, metadata !130, metadata !DIExpression()), !dbg !131
  %44 = load i32*, i32** @shared, align 8, !dbg !132
  store i32* %44, i32** %20, align 8, !dbg !131
  %45 = load i32, i32* %4, align 4, !dbg !133
  call void @recurse(i32** noundef null, i32 noundef %45), !dbg !134
  store i32* @a, i32** @jumped, align 8, !dbg !135
  %46 = call i32 @_setjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @buffer, i64 0, i64 0)) #7, !dbg !136
  %47 = icmp ne i32 %46, 0, !dbg !136
  br i1 %47, label %48, label %50, !dbg !138

48:                                               ; preds = %35
  call void @llvm.dbg.declare(metadata i32** %21, metadata !139, metadata !DIExpression()), !dbg !141
  %49 = load i32*, i32** @jumped, align 8, !dbg !142
  store i32* %49, i32** %21, align 8, !dbg !141
  store i32 0, i32* %3, align 4, !dbg !143
  br label %51, !dbg !143

50:                                               ; preds = %35
  call void @leave(), !dbg !144
  br label %51, !dbg !145

51:                                               ; preds = %50, %48
  %52 = load i32, i32* %3, align 4, !dbg !145
  ret i32 %52, !dbg !145
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @first() #0 !dbg !146 {
  ret void, !dbg !147
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @set(i32** noundef %0, i32* noundef %1) #0 !dbg !148 {
  %3 = alloca i32**, align 8
  %4 = alloca i32*, align 8
  store i32** %0, i32*** %3, align 8
  call void @llvm.dbg.declare(metadata i32*** %3, metadata !152, metadata !DIExpression()), !dbg !153
  store i32* %1, i32** %4, align 8
  call void @llvm.dbg.declare(metadata i32** %4, metadata !154, metadata !DIExpression()), !dbg !155
  %5 = load i32*, i32** %4, align 8, !dbg !156
  %6 = load i32**, i32*** %3, align 8, !dbg !157
  store i32* %5, i32** %6, align 8, !dbg !158
  ret void, !dbg !159
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @second() #0 !dbg !160 {
  ret void, !dbg !161
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: nounwind
declare i32 @pthread_create(i64* noundef, %union.pthread_attr_t* noundef, i8* (i8*)* noundef, i8* noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal i8* @race(i8* noundef %0) #0 !dbg !162 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !165, metadata !DIExpression()), !dbg !166
  store i32* @b, i32** @shared, align 8, !dbg !167
  ret i8* bitcast (i32* @b to i8*), !dbg !168
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @recurse(i32** noundef %0, i32 noundef %1) #0 !dbg !169 {
  %3 = alloca i32**, align 8
  %4 = alloca i32, align 4
  %5 = alloca i32*, align 8
  %6 = alloca i32*, align 8
  store i32** %0, i32*** %3, align 8
  call void @llvm.dbg.declare(metadata i32*** %3, metadata !172, metadata !DIExpression()), !dbg !173
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !174, metadata !DIExpression()), !dbg !175
  call void @llvm.dbg.declare(metadata i32** %5, metadata !176, metadata !DIExpression()), !dbg !177
  store i32* @a, i32** %5, align 8, !dbg !177
  %7 = load i32, i32* %4, align 4, !dbg !178
  %8 = icmp ne i32 %7, 0, !dbg !178
  br i1 %8, label %9, label %12, !dbg !180

9:                                                ; preds = %2
  %10 = load i32, i32* %4, align 4, !dbg !181
  %11 = sub nsw i32 %10, 1, !dbg !182
  call void @recurse(i32** noundef %5, i32 noundef %11), !dbg !183
  br label %12, !dbg !183

12:                                               ; preds = %9, %2
  %13 = load i32**, i32*** %3, align 8, !dbg !184
  %14 = icmp ne i32** %13, null, !dbg !184
  br i1 %14, label %15, label %18, !dbg !186

15:                                               ; preds = %12
  %16 = load i32**, i32*** %3, align 8, !dbg !187
  store i32* @b, i32** %16, align 8, !dbg !189
  call void @llvm.dbg.declare(metadata i32** %6, metadata !190, metadata !DIExpression()), !dbg !191
  %17 = load i32*, i32** %5, align 8, !dbg !192
  store i32* %17, i32** %6, align 8, !dbg !191
  br label %18, !dbg !193

18:                                               ; preds = %15, %12
  ret void, !dbg !194
}

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(%struct.__jmp_buf_tag* noundef) #4

; Function Attrs: noinline nounwind optnone uwtable
define internal void @leave() #0 !dbg !195 {
  store i32* @b, i32** @jumped, align 8, !dbg !196
  call void @longjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @buffer, i64 0, i64 0), i32 noundef 1) #8, !dbg !197
  unreachable, !dbg !197
}

; Function Attrs: noreturn nounwind
declare void @longjmp(%struct.__jmp_buf_tag* noundef, i32 noundef) #5

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind }
attributes #7 = { nounwind returns_twice }
attributes #8 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!55, !56, !57, !58, !59, !60, !61}
!llvm.ident = !{!62}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "updates.c", directory: ".", checksumkind: CSK_MD5, checksum: "b04ae6736d8d38f5ea09d6b8e7431ee5")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!6 = !{!7, !0, !11, !13, !15, !17, !22, !27}
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "global", scope: !2, file: !3, line: 7, type: !9, isLocal: false, isDefinition: true)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "shared", scope: !2, file: !3, line: 7, type: !9, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "jumped", scope: !2, file: !3, line: 7, type: !9, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "array", scope: !2, file: !3, line: 7, type: !19, isLocal: false, isDefinition: true)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 128, elements: !20)
!20 = !{!21}
!21 = !DISubrange(count: 2)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "handler", scope: !2, file: !3, line: 8, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!25 = !DISubroutineType(types: !26)
!26 = !{null}
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "buffer", scope: !2, file: !3, line: 9, type: !29, isLocal: false, isDefinition: true)
!29 = !DIDerivedType(tag: DW_TAG_typedef, name: "jmp_buf", file: !30, line: 32, baseType: !31)
!30 = !DIFile(filename: "/usr/include/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "cd7862ae7ed31595227c999638ae74e7")
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 1600, elements: !53)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__jmp_buf_tag", file: !33, line: 26, size: 1600, elements: !34)
!33 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct___jmp_buf_tag.h", directory: "", checksumkind: CSK_MD5, checksum: "56a90a97e853c2bec1d9e290be5e92e4")
!34 = !{!35, !42, !43}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "__jmpbuf", scope: !32, file: !33, line: 32, baseType: !36, size: 512)
!36 = !DIDerivedType(tag: DW_TAG_typedef, name: "__jmp_buf", file: !37, line: 31, baseType: !38)
!37 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "80e7796efafaf357b5e64731e4f6ac30")
!38 = !DICompositeType(tag: DW_TAG_array_type, baseType: !39, size: 512, elements: !40)
!39 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!40 = !{!41}
!41 = !DISubrange(count: 8)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "__mask_was_saved", scope: !32, file: !33, line: 33, baseType: !10, size: 32, offset: 512)
!43 = !DIDerivedType(tag: DW_TAG_member, name: "__saved_mask", scope: !32, file: !33, line: 34, baseType: !44, size: 1024, offset: 576)
!44 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !45, line: 8, baseType: !46)
!45 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!46 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !45, line: 5, size: 1024, elements: !47)
!47 = !{!48}
!48 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !46, file: !45, line: 7, baseType: !49, size: 1024)
!49 = !DICompositeType(tag: DW_TAG_array_type, baseType: !50, size: 1024, elements: !51)
!50 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!51 = !{!52}
!52 = !DISubrange(count: 16)
!53 = !{!54}
!54 = !DISubrange(count: 1)
!55 = !{i32 7, !"Dwarf Version", i32 5}
!56 = !{i32 2, !"Debug Info Version", i32 3}
!57 = !{i32 1, !"wchar_size", i32 4}
!58 = !{i32 7, !"PIC Level", i32 2}
!59 = !{i32 7, !"PIE Level", i32 2}
!60 = !{i32 7, !"uwtable", i32 1}
!61 = !{i32 7, !"frame-pointer", i32 2}
!62 = !{!"Debian clang version 14.0.6"}
!63 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 31, type: !64, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !69)
!64 = !DISubroutineType(types: !65)
!65 = !{!10, !10, !66}
!66 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!67 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !68, size: 64)
!68 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!69 = !{}
!70 = !DILocalVariable(name: "argc", arg: 1, scope: !63, file: !3, line: 31, type: !10)
!71 = !DILocation(line: 31, column: 14, scope: !63)
!72 = !DILocalVariable(name: "argv", arg: 2, scope: !63, file: !3, line: 31, type: !66)
!73 = !DILocation(line: 31, column: 27, scope: !63)
!74 = !DILocalVariable(name: "initial", scope: !63, file: !3, line: 32, type: !9)
!75 = !DILocation(line: 32, column: 10, scope: !63)
!76 = !DILocation(line: 32, column: 20, scope: !63)
!77 = !DILocation(line: 33, column: 12, scope: !63)
!78 = !DILocation(line: 34, column: 5, scope: !63)
!79 = !DILocalVariable(name: "overwritten", scope: !63, file: !3, line: 35, type: !9)
!80 = !DILocation(line: 35, column: 10, scope: !63)
!81 = !DILocation(line: 35, column: 24, scope: !63)
!82 = !DILocation(line: 36, column: 9, scope: !83)
!83 = distinct !DILexicalBlock(scope: !63, file: !3, line: 36, column: 9)
!84 = !DILocation(line: 36, column: 9, scope: !63)
!85 = !DILocation(line: 37, column: 16, scope: !83)
!86 = !DILocation(line: 37, column: 9, scope: !83)
!87 = !DILocalVariable(name: "joined", scope: !63, file: !3, line: 38, type: !9)
!88 = !DILocation(line: 38, column: 10, scope: !63)
!89 = !DILocation(line: 38, column: 19, scope: !63)
!90 = !DILocalVariable(name: "local", scope: !63, file: !3, line: 40, type: !9)
!91 = !DILocation(line: 40, column: 10, scope: !63)
!92 = !DILocation(line: 41, column: 5, scope: !63)
!93 = !DILocalVariable(name: "through_call", scope: !63, file: !3, line: 42, type: !9)
!94 = !DILocation(line: 42, column: 10, scope: !63)
!95 = !DILocation(line: 42, column: 25, scope: !63)
!96 = !DILocation(line: 44, column: 13, scope: !63)
!97 = !DILocation(line: 45, column: 13, scope: !63)
!98 = !DILocation(line: 46, column: 5, scope: !63)
!99 = !DILocalVariable(name: "one", scope: !63, file: !3, line: 48, type: !9)
!100 = !DILocation(line: 48, column: 10, scope: !63)
!101 = !DILocalVariable(name: "other", scope: !63, file: !3, line: 48, type: !9)
!102 = !DILocation(line: 48, column: 21, scope: !63)
!103 = !DILocation(line: 49, column: 7, scope: !63)
!104 = !DILocation(line: 49, column: 29, scope: !63)
!105 = !DILocalVariable(name: "weakly", scope: !63, file: !3, line: 50, type: !9)
!106 = !DILocation(line: 50, column: 10, scope: !63)
!107 = !DILocation(line: 50, column: 19, scope: !63)
!108 = !DILocation(line: 52, column: 14, scope: !63)
!109 = !DILocalVariable(name: "early", scope: !63, file: !3, line: 53, type: !9)
!110 = !DILocation(line: 53, column: 10, scope: !63)
!111 = !DILocation(line: 53, column: 18, scope: !63)
!112 = !DILocation(line: 54, column: 14, scope: !63)
!113 = !DILocalVariable(name: "element", scope: !63, file: !3, line: 55, type: !9)
!114 = !DILocation(line: 55, column: 10, scope: !63)
!115 = !DILocation(line: 55, column: 20, scope: !63)
!116 = !DILocalVariable(name: "copied", scope: !63, file: !3, line: 57, type: !9)
!117 = !DILocation(line: 57, column: 10, scope: !63)
!118 = !DILocalVariable(name: "source", scope: !63, file: !3, line: 57, type: !9)
!119 = !DILocation(line: 57, column: 24, scope: !63)
!120 = !DILocation(line: 58, column: 5, scope: !63)
!121 = !DILocalVariable(name: "after_copy", scope: !63, file: !3, line: 59, type: !9)
!122 = !DILocation(line: 59, column: 10, scope: !63)
!123 = !DILocation(line: 59, column: 23, scope: !63)
!124 = !DILocalVariable(name: "thread", scope: !63, file: !3, line: 61, type: !125)
!125 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !126, line: 27, baseType: !50)
!126 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!127 = !DILocation(line: 61, column: 15, scope: !63)
!128 = !DILocation(line: 62, column: 5, scope: !63)
!129 = !DILocation(line: 63, column: 12, scope: !63)
!130 = !DILocalVariable(name: "raced", scope: !63, file: !3, line: 64, type: !9)
!131 = !DILocation(line: 64, column: 10, scope: !63)
!132 = !DILocation(line: 64, column: 18, scope: !63)
!133 = !DILocation(line: 66, column: 19, scope: !63)
!134 = !DILocation(line: 66, column: 5, scope: !63)
!135 = !DILocation(line: 67, column: 12, scope: !63)
!136 = !DILocation(line: 68, column: 9, scope: !137)
!137 = distinct !DILexicalBlock(scope: !63, file: !3, line: 68, column: 9)
!138 = !DILocation(line: 68, column: 9, scope: !63)
!139 = !DILocalVariable(name: "after_jump", scope: !140, file: !3, line: 69, type: !9)
!140 = distinct !DILexicalBlock(scope: !137, file: !3, line: 68, column: 25)
!141 = !DILocation(line: 69, column: 14, scope: !140)
!142 = !DILocation(line: 69, column: 27, scope: !140)
!143 = !DILocation(line: 70, column: 9, scope: !140)
!144 = !DILocation(line: 72, column: 5, scope: !63)
!145 = !DILocation(line: 73, column: 1, scope: !63)
!146 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 11, type: !25, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!147 = !DILocation(line: 11, column: 26, scope: !146)
!148 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 13, type: !149, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!149 = !DISubroutineType(types: !150)
!150 = !{null, !151, !9}
!151 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!152 = !DILocalVariable(name: "slot", arg: 1, scope: !148, file: !3, line: 13, type: !151)
!153 = !DILocation(line: 13, column: 23, scope: !148)
!154 = !DILocalVariable(name: "value", arg: 2, scope: !148, file: !3, line: 13, type: !9)
!155 = !DILocation(line: 13, column: 34, scope: !148)
!156 = !DILocation(line: 13, column: 51, scope: !148)
!157 = !DILocation(line: 13, column: 44, scope: !148)
!158 = !DILocation(line: 13, column: 49, scope: !148)
!159 = !DILocation(line: 13, column: 58, scope: !148)
!160 = distinct !DISubprogram(name: "second", scope: !3, file: !3, line: 12, type: !25, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!161 = !DILocation(line: 12, column: 27, scope: !160)
!162 = distinct !DISubprogram(name: "race", scope: !3, file: !3, line: 14, type: !163, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!163 = !DISubroutineType(types: !164)
!164 = !{!5, !5}
!165 = !DILocalVariable(name: "unused", arg: 1, scope: !162, file: !3, line: 14, type: !5)
!166 = !DILocation(line: 14, column: 25, scope: !162)
!167 = !DILocation(line: 14, column: 49, scope: !162)
!168 = !DILocation(line: 14, column: 35, scope: !162)
!169 = distinct !DISubprogram(name: "recurse", scope: !3, file: !3, line: 21, type: !170, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!170 = !DISubroutineType(types: !171)
!171 = !{null, !151, !10}
!172 = !DILocalVariable(name: "outer", arg: 1, scope: !169, file: !3, line: 21, type: !151)
!173 = !DILocation(line: 21, column: 27, scope: !169)
!174 = !DILocalVariable(name: "depth", arg: 2, scope: !169, file: !3, line: 21, type: !10)
!175 = !DILocation(line: 21, column: 38, scope: !169)
!176 = !DILocalVariable(name: "own", scope: !169, file: !3, line: 22, type: !9)
!177 = !DILocation(line: 22, column: 10, scope: !169)
!178 = !DILocation(line: 23, column: 9, scope: !179)
!179 = distinct !DILexicalBlock(scope: !169, file: !3, line: 23, column: 9)
!180 = !DILocation(line: 23, column: 9, scope: !169)
!181 = !DILocation(line: 24, column: 23, scope: !179)
!182 = !DILocation(line: 24, column: 29, scope: !179)
!183 = !DILocation(line: 24, column: 9, scope: !179)
!184 = !DILocation(line: 25, column: 9, scope: !185)
!185 = distinct !DILexicalBlock(scope: !169, file: !3, line: 25, column: 9)
!186 = !DILocation(line: 25, column: 9, scope: !169)
!187 = !DILocation(line: 26, column: 10, scope: !188)
!188 = distinct !DILexicalBlock(scope: !185, file: !3, line: 25, column: 16)
!189 = !DILocation(line: 26, column: 16, scope: !188)
!190 = !DILocalVariable(name: "still", scope: !188, file: !3, line: 27, type: !9)
!191 = !DILocation(line: 27, column: 14, scope: !188)
!192 = !DILocation(line: 27, column: 22, scope: !188)
!193 = !DILocation(line: 28, column: 5, scope: !188)
!194 = !DILocation(line: 29, column: 1, scope: !169)
!195 = distinct !DISubprogram(name: "leave", scope: !3, file: !3, line: 16, type: !25, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !69)
!196 = !DILocation(line: 17, column: 12, scope: !195)
!197 = !DILocation(line: 18, column: 5, scope: !195)
