; ModuleID = 'library.c'
source_filename = "library.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.codec = type { i32 (%struct.codec*)* }

; Function Attrs: noinline nounwind optnone uwtable
define dso_local %struct.codec* @codec_new() #0 !dbg !10 {
  %1 = alloca %struct.codec*, align 8
  call void @llvm.dbg.declare(metadata %struct.codec** %1, metadata !22, metadata !DIExpression()), !dbg !23
  %2 = call noalias i8* @malloc(i64 noundef 8) #3, !dbg !24
  %3 = bitcast i8* %2 to %struct.codec*, !dbg !24
  store %struct.codec* %3, %struct.codec** %1, align 8, !dbg !23
  %4 = load %struct.codec*, %struct.codec** %1, align 8, !dbg !25
  %5 = getelementptr inbounds %struct.codec, %struct.codec* %4, i32 0, i32 0, !dbg !26
  store i32 (%struct.codec*)* @decode, i32 (%struct.codec*)** %5, align 8, !dbg !27
  %6 = load %struct.codec*, %struct.codec** %1, align 8, !dbg !28
  ret %struct.codec* %6, !dbg !29
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: nounwind
declare noalias i8* @malloc(i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @decode(%struct.codec* noundef %0) #0 !dbg !30 {
  %2 = alloca %struct.codec*, align 8
  store %struct.codec* %0, %struct.codec** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.codec** %2, metadata !31, metadata !DIExpression()), !dbg !32
  ret i32 0, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @codec_run(%struct.codec* noundef %0) #0 !dbg !34 {
  %2 = alloca %struct.codec*, align 8
  store %struct.codec* %0, %struct.codec** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.codec** %2, metadata !35, metadata !DIExpression()), !dbg !36
  %3 = load %struct.codec*, %struct.codec** %2, align 8, !dbg !37
  %4 = getelementptr inbounds %struct.codec, %struct.codec* %3, i32 0, i32 0, !dbg !38
  %5 = load i32 (%struct.codec*)*, i32 (%struct.codec*)** %4, align 8, !dbg !38
  %6 = load %struct.codec*, %struct.codec** %2, align 8, !dbg !39
  %7 = call i32 %5(%struct.codec* noundef %6), !dbg !37
  ret i32 %7, !dbg !40
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @codec_each(void (i8)* noundef %0) #0 !dbg !41 {
  %2 = alloca void (i8)*, align 8
  store void (i8)* %0, void (i8)** %2, align 8
  call void @llvm.dbg.declare(metadata void (i8)** %2, metadata !48, metadata !DIExpression()), !dbg !49
  %3 = load void (i8)*, void (i8)** %2, align 8, !dbg !50
  call void %3(i8 noundef signext 120), !dbg !50
  ret void, !dbg !51
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.ident = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "library.c", directory: ".", checksumkind: CSK_MD5, checksum: "dc2c80c19cdd4a63ae83e75792cd6361")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 7, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 1}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = !{!"Debian clang version 14.0.6"}
!10 = distinct !DISubprogram(name: "codec_new", scope: !1, file: !1, line: 8, type: !11, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!11 = !DISubroutineType(types: !12)
!12 = !{!13}
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "codec", file: !1, line: 4, size: 64, elements: !15)
!15 = !{!16}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "step", scope: !14, file: !1, line: 4, baseType: !17, size: 64)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !13}
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !{}
!22 = !DILocalVariable(name: "codec", scope: !10, file: !1, line: 9, type: !13)
!23 = !DILocation(line: 9, column: 19, scope: !10)
!24 = !DILocation(line: 9, column: 27, scope: !10)
!25 = !DILocation(line: 10, column: 5, scope: !10)
!26 = !DILocation(line: 10, column: 12, scope: !10)
!27 = !DILocation(line: 10, column: 17, scope: !10)
!28 = !DILocation(line: 11, column: 12, scope: !10)
!29 = !DILocation(line: 11, column: 5, scope: !10)
!30 = distinct !DISubprogram(name: "decode", scope: !1, file: !1, line: 6, type: !18, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !21)
!31 = !DILocalVariable(name: "codec", arg: 1, scope: !30, file: !1, line: 6, type: !13)
!32 = !DILocation(line: 6, column: 33, scope: !30)
!33 = !DILocation(line: 6, column: 42, scope: !30)
!34 = distinct !DISubprogram(name: "codec_run", scope: !1, file: !1, line: 14, type: !18, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!35 = !DILocalVariable(name: "codec", arg: 1, scope: !34, file: !1, line: 14, type: !13)
!36 = !DILocation(line: 14, column: 29, scope: !34)
!37 = !DILocation(line: 15, column: 12, scope: !34)
!38 = !DILocation(line: 15, column: 19, scope: !34)
!39 = !DILocation(line: 15, column: 24, scope: !34)
!40 = !DILocation(line: 15, column: 5, scope: !34)
!41 = distinct !DISubprogram(name: "codec_each", scope: !1, file: !1, line: 18, type: !42, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !44}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !45, size: 64)
!45 = !DISubroutineType(types: !46)
!46 = !{null, !47}
!47 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!48 = !DILocalVariable(name: "visit", arg: 1, scope: !41, file: !1, line: 18, type: !44)
!49 = !DILocation(line: 18, column: 24, scope: !41)
!50 = !DILocation(line: 19, column: 5, scope: !41)
!51 = !DILocation(line: 20, column: 1, scope: !41)
