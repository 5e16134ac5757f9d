; ModuleID = 'callbacks.c'
source_filename = "callbacks.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.device = type { %struct.methods*, void ()* }
%struct.methods = type { void (i8*)* }
%struct.hooks = type { i32, void (i8*)*, i8* }
%struct.options = type { %struct.options*, %struct.hooks* }

@__const.main.data = private unnamed_addr constant %struct.device { %struct.methods* null, void ()* @inner }, align 8
@methods = internal constant %struct.methods { void (i8*)* @on_close }, align 8, !dbg !0
@chosen = internal global void ()* @deferred, align 8, !dbg !23
@library_hook = external global void ()*, align 8
@__const.main.far = private unnamed_addr constant %struct.hooks { i32 1, void (i8*)* @deep, i8* null }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !33 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.device, align 8
  %3 = alloca %struct.hooks, align 8
  %4 = alloca %struct.device*, align 8
  %5 = alloca %struct.hooks, align 8
  %6 = alloca %struct.options, align 8
  %7 = alloca %struct.options, align 8
  %8 = alloca %struct.options, align 8
  %9 = alloca i32, align 4
  store i32 0, i32* %1, align 4
  call void @llvm.dbg.declare(metadata %struct.device* %2, metadata !38, metadata !DIExpression()), !dbg !39
  %10 = bitcast %struct.device* %2 to i8*, !dbg !39
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %10, i8* align 8 bitcast (%struct.device* @__const.main.data to i8*), i64 16, i1 false), !dbg !39
  call void @llvm.dbg.declare(metadata %struct.hooks* %3, metadata !40, metadata !DIExpression()), !dbg !46
  %11 = getelementptr inbounds %struct.hooks, %struct.hooks* %3, i32 0, i32 0, !dbg !47
  store i32 1, i32* %11, align 8, !dbg !47
  %12 = getelementptr inbounds %struct.hooks, %struct.hooks* %3, i32 0, i32 1, !dbg !47
  store void (i8*)* @on_ready, void (i8*)** %12, align 8, !dbg !47
  %13 = getelementptr inbounds %struct.hooks, %struct.hooks* %3, i32 0, i32 2, !dbg !47
  %14 = bitcast %struct.device* %2 to i8*, !dbg !48
  store i8* %14, i8** %13, align 8, !dbg !47
  call void @library_run(%struct.hooks* noundef %3), !dbg !49
  call void @llvm.dbg.declare(metadata %struct.device** %4, metadata !50, metadata !DIExpression()), !dbg !51
  %15 = call noalias i8* @malloc(i64 noundef 16) #5, !dbg !52
  %16 = bitcast i8* %15 to %struct.device*, !dbg !52
  store %struct.device* %16, %struct.device** %4, align 8, !dbg !51
  %17 = load %struct.device*, %struct.device** %4, align 8, !dbg !53
  %18 = getelementptr inbounds %struct.device, %struct.device* %17, i32 0, i32 0, !dbg !54
  store %struct.methods* @methods, %struct.methods** %18, align 8, !dbg !55
  %19 = load %struct.device*, %struct.device** %4, align 8, !dbg !56
  %20 = getelementptr inbounds %struct.device, %struct.device* %19, i32 0, i32 1, !dbg !57
  store void ()* @task, void ()** %20, align 8, !dbg !58
  %21 = load %struct.device*, %struct.device** %4, align 8, !dbg !59
  call void @library_mount(%struct.device* noundef %21), !dbg !60
  %22 = load void ()*, void ()** @chosen, align 8, !dbg !61
  call void @library_defer(void ()* noundef %22), !dbg !62
  store void ()* @hooked, void ()** @library_hook, align 8, !dbg !63
  call void @llvm.dbg.declare(metadata %struct.hooks* %5, metadata !64, metadata !DIExpression()), !dbg !65
  %23 = bitcast %struct.hooks* %5 to i8*, !dbg !65
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %23, i8* align 8 bitcast (%struct.hooks* @__const.main.far to i8*), i64 24, i1 false), !dbg !65
  call void @llvm.dbg.declare(metadata %struct.options* %6, metadata !66, metadata !DIExpression()), !dbg !73
  %24 = getelementptr inbounds %struct.options, %struct.options* %6, i32 0, i32 0, !dbg !74
  store %struct.options* null, %struct.options** %24, align 8, !dbg !74
  %25 = getelementptr inbounds %struct.options, %struct.options* %6, i32 0, i32 1, !dbg !74
  store %struct.hooks* %5, %struct.hooks** %25, align 8, !dbg !74
  call void @llvm.dbg.declare(metadata %struct.options* %7, metadata !75, metadata !DIExpression()), !dbg !76
  %26 = getelementptr inbounds %struct.options, %struct.options* %7, i32 0, i32 0, !dbg !77
  store %struct.options* %6, %struct.options** %26, align 8, !dbg !77
  %27 = getelementptr inbounds %struct.options, %struct.options* %7, i32 0, i32 1, !dbg !77
  store %struct.hooks* null, %struct.hooks** %27, align 8, !dbg !77
  call void @llvm.dbg.declare(metadata %struct.options* %8, metadata !78, metadata !DIExpression()), !dbg !79
  %28 = getelementptr inbounds %struct.options, %struct.options* %8, i32 0, i32 0, !dbg !80
  store %struct.options* %7, %struct.options** %28, align 8, !dbg !80
  %29 = getelementptr inbounds %struct.options, %struct.options* %8, i32 0, i32 1, !dbg !80
  store %struct.hooks* null, %struct.hooks** %29, align 8, !dbg !80
  call void @library_start(%struct.options* noundef %8), !dbg !81
  call void @llvm.dbg.declare(metadata i32* %9, metadata !82, metadata !DIExpression()), !dbg !83
  call void @library_count(i32* noundef %9), !dbg !84
  ret i32 0, !dbg !85
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @inner() #0 !dbg !86 {
  ret void, !dbg !87
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_ready(i8* noundef %0) #0 !dbg !88 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !89, metadata !DIExpression()), !dbg !90
  %3 = load i8*, i8** %2, align 8, !dbg !91
  %4 = bitcast i8* %3 to %struct.device*, !dbg !92
  %5 = getelementptr inbounds %struct.device, %struct.device* %4, i32 0, i32 1, !dbg !93
  %6 = load void ()*, void ()** %5, align 8, !dbg !93
  call void %6(), !dbg !94
  ret void, !dbg !95
}

declare void @library_run(%struct.hooks* noundef) #3

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #4

; Function Attrs: noinline nounwind optnone uwtable
define internal void @task() #0 !dbg !96 {
  ret void, !dbg !97
}

declare void @library_mount(%struct.device* noundef) #3

declare void @library_defer(void ()* noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal void @hooked() #0 !dbg !98 {
  ret void, !dbg !99
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @deep(i8* noundef %0) #0 !dbg !100 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !101, metadata !DIExpression()), !dbg !102
  ret void, !dbg !103
}

declare void @library_start(%struct.options* noundef) #3

declare void @library_count(i32* noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_close(i8* noundef %0) #0 !dbg !104 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !105, metadata !DIExpression()), !dbg !106
  %3 = load i8*, i8** %2, align 8, !dbg !107
  %4 = bitcast i8* %3 to %struct.device*, !dbg !108
  %5 = getelementptr inbounds %struct.device, %struct.device* %4, i32 0, i32 1, !dbg !109
  %6 = load void ()*, void ()** %5, align 8, !dbg !109
  call void %6(), !dbg !110
  ret void, !dbg !111
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @deferred() #0 !dbg !112 {
  ret void, !dbg !113
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "methods", scope: !2, file: !3, line: 27, type: !10, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !22, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "callbacks.c", directory: ".", checksumkind: CSK_MD5, checksum: "bc0043d603a8dab64aa16651b0978d5f")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "device", file: !3, line: 6, size: 128, elements: !7)
!7 = !{!8, !18}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "methods", scope: !6, file: !3, line: 6, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "methods", file: !3, line: 5, size: 64, elements: !12)
!12 = !{!13}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "close", scope: !11, file: !3, line: 5, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DISubroutineType(types: !16)
!16 = !{null, !17}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "task", scope: !6, file: !3, line: 6, baseType: !19, size: 64, offset: 64)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DISubroutineType(types: !21)
!21 = !{null}
!22 = !{!0, !23}
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "chosen", scope: !2, file: !3, line: 28, type: !19, isLocal: true, isDefinition: true)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 7, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 1}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 14.0.6"}
!33 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 30, type: !34, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!34 = !DISubroutineType(types: !35)
!35 = !{!36}
!36 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!37 = !{}
!38 = !DILocalVariable(name: "data", scope: !33, file: !3, line: 31, type: !6)
!39 = !DILocation(line: 31, column: 19, scope: !33)
!40 = !DILocalVariable(name: "hooks", scope: !33, file: !3, line: 32, type: !41)
!41 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "hooks", file: !3, line: 4, size: 192, elements: !42)
!42 = !{!43, !44, !45}
!43 = !DIDerivedType(tag: DW_TAG_member, name: "version", scope: !41, file: !3, line: 4, baseType: !36, size: 32)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "ready", scope: !41, file: !3, line: 4, baseType: !14, size: 64, offset: 64)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !41, file: !3, line: 4, baseType: !17, size: 64, offset: 128)
!46 = !DILocation(line: 32, column: 18, scope: !33)
!47 = !DILocation(line: 32, column: 26, scope: !33)
!48 = !DILocation(line: 32, column: 40, scope: !33)
!49 = !DILocation(line: 33, column: 5, scope: !33)
!50 = !DILocalVariable(name: "device", scope: !33, file: !3, line: 35, type: !5)
!51 = !DILocation(line: 35, column: 20, scope: !33)
!52 = !DILocation(line: 35, column: 29, scope: !33)
!53 = !DILocation(line: 36, column: 5, scope: !33)
!54 = !DILocation(line: 36, column: 13, scope: !33)
!55 = !DILocation(line: 36, column: 21, scope: !33)
!56 = !DILocation(line: 37, column: 5, scope: !33)
!57 = !DILocation(line: 37, column: 13, scope: !33)
!58 = !DILocation(line: 37, column: 18, scope: !33)
!59 = !DILocation(line: 38, column: 19, scope: !33)
!60 = !DILocation(line: 38, column: 5, scope: !33)
!61 = !DILocation(line: 40, column: 19, scope: !33)
!62 = !DILocation(line: 40, column: 5, scope: !33)
!63 = !DILocation(line: 41, column: 18, scope: !33)
!64 = !DILocalVariable(name: "far", scope: !33, file: !3, line: 43, type: !41)
!65 = !DILocation(line: 43, column: 18, scope: !33)
!66 = !DILocalVariable(name: "last", scope: !33, file: !3, line: 44, type: !67)
!67 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "options", file: !3, line: 7, size: 128, elements: !68)
!68 = !{!69, !71}
!69 = !DIDerivedType(tag: DW_TAG_member, name: "more", scope: !67, file: !3, line: 7, baseType: !70, size: 64)
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "hooks", scope: !67, file: !3, line: 7, baseType: !72, size: 64, offset: 64)
!72 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!73 = !DILocation(line: 44, column: 20, scope: !33)
!74 = !DILocation(line: 44, column: 27, scope: !33)
!75 = !DILocalVariable(name: "middle", scope: !33, file: !3, line: 44, type: !67)
!76 = !DILocation(line: 44, column: 41, scope: !33)
!77 = !DILocation(line: 44, column: 50, scope: !33)
!78 = !DILocalVariable(name: "first", scope: !33, file: !3, line: 44, type: !67)
!79 = !DILocation(line: 44, column: 59, scope: !33)
!80 = !DILocation(line: 44, column: 67, scope: !33)
!81 = !DILocation(line: 45, column: 5, scope: !33)
!82 = !DILocalVariable(name: "count", scope: !33, file: !3, line: 47, type: !36)
!83 = !DILocation(line: 47, column: 9, scope: !33)
!84 = !DILocation(line: 48, column: 5, scope: !33)
!85 = !DILocation(line: 49, column: 5, scope: !33)
!86 = distinct !DISubprogram(name: "inner", scope: !3, file: !3, line: 13, type: !20, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!87 = !DILocation(line: 13, column: 26, scope: !86)
!88 = distinct !DISubprogram(name: "on_ready", scope: !3, file: !3, line: 19, type: !15, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!89 = !DILocalVariable(name: "data", arg: 1, scope: !88, file: !3, line: 19, type: !17)
!90 = !DILocation(line: 19, column: 28, scope: !88)
!91 = !DILocation(line: 20, column: 23, scope: !88)
!92 = !DILocation(line: 20, column: 6, scope: !88)
!93 = !DILocation(line: 20, column: 30, scope: !88)
!94 = !DILocation(line: 20, column: 5, scope: !88)
!95 = !DILocation(line: 21, column: 1, scope: !88)
!96 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 14, type: !20, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!97 = !DILocation(line: 14, column: 25, scope: !96)
!98 = distinct !DISubprogram(name: "hooked", scope: !3, file: !3, line: 16, type: !20, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!99 = !DILocation(line: 16, column: 27, scope: !98)
!100 = distinct !DISubprogram(name: "deep", scope: !3, file: !3, line: 17, type: !15, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!101 = !DILocalVariable(name: "data", arg: 1, scope: !100, file: !3, line: 17, type: !17)
!102 = !DILocation(line: 17, column: 24, scope: !100)
!103 = !DILocation(line: 17, column: 31, scope: !100)
!104 = distinct !DISubprogram(name: "on_close", scope: !3, file: !3, line: 23, type: !15, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!105 = !DILocalVariable(name: "device", arg: 1, scope: !104, file: !3, line: 23, type: !17)
!106 = !DILocation(line: 23, column: 28, scope: !104)
!107 = !DILocation(line: 24, column: 23, scope: !104)
!108 = !DILocation(line: 24, column: 6, scope: !104)
!109 = !DILocation(line: 24, column: 32, scope: !104)
!110 = !DILocation(line: 24, column: 5, scope: !104)
!111 = !DILocation(line: 25, column: 1, scope: !104)
!112 = distinct !DISubprogram(name: "deferred", scope: !3, file: !3, line: 15, type: !20, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!113 = !DILocation(line: 15, column: 29, scope: !112)
