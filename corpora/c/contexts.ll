; ModuleID = 'contexts.c'
source_filename = "contexts.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !17
@c = dso_local global i32 0, align 4, !dbg !19
@main.x = internal global i32 0, align 4, !dbg !5
@main.y = internal global i32 0, align 4, !dbg !15

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) #0 !dbg !7 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca i32*, align 8
  %7 = alloca i32*, align 8
  %8 = alloca i32*, align 8
  %9 = alloca i32*, align 8
  %10 = alloca i32*, align 8
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !29, metadata !DIExpression()), !dbg !30
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !31, metadata !DIExpression()), !dbg !32
  call void @llvm.dbg.declare(metadata i32** %6, metadata !33, metadata !DIExpression()), !dbg !35
  %11 = call i32* @same(i32* noundef @a), !dbg !36
  store i32* %11, i32** %6, align 8, !dbg !35
  call void @llvm.dbg.declare(metadata i32** %7, metadata !37, metadata !DIExpression()), !dbg !38
  %12 = call i32* @twice_removed(i32* noundef @b), !dbg !39
  store i32* %12, i32** %7, align 8, !dbg !38
  call void @llvm.dbg.declare(metadata i32** %8, metadata !40, metadata !DIExpression()), !dbg !41
  %13 = call i32* @thrice_removed(i32* noundef @c), !dbg !42
  store i32* %13, i32** %8, align 8, !dbg !41
  %14 = call i32* @thrice_removed(i32* noundef @a), !dbg !43
  call void @llvm.dbg.declare(metadata i32** %9, metadata !44, metadata !DIExpression()), !dbg !45
  store i32* @main.x, i32** %9, align 8, !dbg !45
  call void @llvm.dbg.declare(metadata i32** %10, metadata !46, metadata !DIExpression()), !dbg !47
  %15 = load i32, i32* %4, align 4, !dbg !48
  %16 = icmp ne i32 %15, 0, !dbg !48
  br i1 %16, label %17, label %19, !dbg !48

17:                                               ; preds = %2
  %18 = load i32*, i32** %9, align 8, !dbg !49
  br label %20, !dbg !48

19:                                               ; preds = %2
  br label %20, !dbg !48

20:                                               ; preds = %19, %17
  %21 = phi i32* [ %18, %17 ], [ @main.y, %19 ], !dbg !48
  store i32* %21, i32** %10, align 8, !dbg !47
  ret i32 0, !dbg !50
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @same(i32* noundef %0) #0 !dbg !51 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !54, metadata !DIExpression()), !dbg !55
  %3 = load i32*, i32** %2, align 8, !dbg !56
  ret i32* %3, !dbg !57
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @twice_removed(i32* noundef %0) #0 !dbg !58 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !59, metadata !DIExpression()), !dbg !60
  %3 = load i32*, i32** %2, align 8, !dbg !61
  %4 = call i32* @same(i32* noundef %3), !dbg !62
  ret i32* %4, !dbg !63
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32* @thrice_removed(i32* noundef %0) #0 !dbg !64 {
  %2 = alloca i32*, align 8
  store i32* %0, i32** %2, align 8
  call void @llvm.dbg.declare(metadata i32** %2, metadata !65, metadata !DIExpression()), !dbg !66
  %3 = load i32*, i32** %2, align 8, !dbg !67
  %4 = call i32* @twice_removed(i32* noundef %3), !dbg !68
  ret i32* %4, !dbg !69
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 2, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "contexts.c", directory: ".", checksumkind: CSK_MD5, checksum: "f50ecd7042683d04c3295f30f575cf85")
!4 = !{!5, !15, !0, !17, !19}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "x", scope: !7, file: !3, line: 13, type: !10, isLocal: true, isDefinition: true)
!7 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !8, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !14)
!8 = !DISubroutineType(types: !9)
!9 = !{!10, !10, !11}
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!14 = !{}
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "y", scope: !7, file: !3, line: 13, type: !10, isLocal: true, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 2, type: !10, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 2, type: !10, isLocal: false, isDefinition: true)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 7, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 1}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 14.0.6"}
!29 = !DILocalVariable(name: "argc", arg: 1, scope: !7, file: !3, line: 8, type: !10)
!30 = !DILocation(line: 8, column: 14, scope: !7)
!31 = !DILocalVariable(name: "argv", arg: 2, scope: !7, file: !3, line: 8, type: !11)
!32 = !DILocation(line: 8, column: 27, scope: !7)
!33 = !DILocalVariable(name: "one_deep", scope: !7, file: !3, line: 9, type: !34)
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!35 = !DILocation(line: 9, column: 10, scope: !7)
!36 = !DILocation(line: 9, column: 21, scope: !7)
!37 = !DILocalVariable(name: "two_deep", scope: !7, file: !3, line: 10, type: !34)
!38 = !DILocation(line: 10, column: 10, scope: !7)
!39 = !DILocation(line: 10, column: 21, scope: !7)
!40 = !DILocalVariable(name: "three_deep", scope: !7, file: !3, line: 11, type: !34)
!41 = !DILocation(line: 11, column: 10, scope: !7)
!42 = !DILocation(line: 11, column: 23, scope: !7)
!43 = !DILocation(line: 12, column: 5, scope: !7)
!44 = !DILocalVariable(name: "narrow", scope: !7, file: !3, line: 14, type: !34)
!45 = !DILocation(line: 14, column: 10, scope: !7)
!46 = !DILocalVariable(name: "either", scope: !7, file: !3, line: 15, type: !34)
!47 = !DILocation(line: 15, column: 10, scope: !7)
!48 = !DILocation(line: 15, column: 19, scope: !7)
!49 = !DILocation(line: 15, column: 26, scope: !7)
!50 = !DILocation(line: 16, column: 5, scope: !7)
!51 = distinct !DISubprogram(name: "same", scope: !3, file: !3, line: 4, type: !52, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !14)
!52 = !DISubroutineType(types: !53)
!53 = !{!34, !34}
!54 = !DILocalVariable(name: "pointer", arg: 1, scope: !51, file: !3, line: 4, type: !34)
!55 = !DILocation(line: 4, column: 23, scope: !51)
!56 = !DILocation(line: 4, column: 41, scope: !51)
!57 = !DILocation(line: 4, column: 34, scope: !51)
!58 = distinct !DISubprogram(name: "twice_removed", scope: !3, file: !3, line: 5, type: !52, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !14)
!59 = !DILocalVariable(name: "pointer", arg: 1, scope: !58, file: !3, line: 5, type: !34)
!60 = !DILocation(line: 5, column: 32, scope: !58)
!61 = !DILocation(line: 5, column: 55, scope: !58)
!62 = !DILocation(line: 5, column: 50, scope: !58)
!63 = !DILocation(line: 5, column: 43, scope: !58)
!64 = distinct !DISubprogram(name: "thrice_removed", scope: !3, file: !3, line: 6, type: !52, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !14)
!65 = !DILocalVariable(name: "pointer", arg: 1, scope: !64, file: !3, line: 6, type: !34)
!66 = !DILocation(line: 6, column: 33, scope: !64)
!67 = !DILocation(line: 6, column: 65, scope: !64)
!68 = !DILocation(line: 6, column: 51, scope: !64)
!69 = !DILocation(line: 6, column: 44, scope: !64)
