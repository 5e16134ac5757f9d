; ModuleID = 'optimised.c'
source_filename = "optimised.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { void ()*, void ()* }

@sink = dso_local global i32 0, align 4, !dbg !0
@__const.main.original = private unnamed_addr constant %struct.pair { void ()* @one, void ()* @two }, align 8

; Function Attrs: nofree noinline norecurse nounwind uwtable
define dso_local void @one() #0 !dbg !14 {
  store volatile i32 1, i32* @sink, align 4, !dbg !18, !tbaa !19
  ret void, !dbg !23
}

; Function Attrs: nofree noinline norecurse nounwind uwtable
define dso_local void @two() #0 !dbg !24 {
  store volatile i32 2, i32* @sink, align 4, !dbg !25, !tbaa !19
  ret void, !dbg !26
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn
define dso_local void @swap(%struct.pair* noalias nocapture noundef writeonly %0, %struct.pair* noalias nocapture noundef readonly %1) local_unnamed_addr #1 !dbg !27 {
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !41, metadata !DIExpression()), !dbg !43
  call void @llvm.dbg.value(metadata %struct.pair* %1, metadata !42, metadata !DIExpression()), !dbg !43
  %3 = bitcast %struct.pair* %1 to <2 x void ()*>*, !dbg !44
  %4 = load <2 x void ()*>, <2 x void ()*>* %3, align 8, !dbg !44, !tbaa !45
  %5 = shufflevector <2 x void ()*> %4, <2 x void ()*> poison, <2 x i32> <i32 1, i32 0>, !dbg !47
  %6 = bitcast %struct.pair* %0 to <2 x void ()*>*, !dbg !47
  store <2 x void ()*> %5, <2 x void ()*>* %6, align 8, !dbg !47, !tbaa !45
  ret void, !dbg !48
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: noinline nounwind uwtable
define dso_local void @run_firsts(%struct.pair* noundef readonly %0, %struct.pair* noundef readnone %1) local_unnamed_addr #3 !dbg !49 {
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !53, metadata !DIExpression()), !dbg !55
  call void @llvm.dbg.value(metadata %struct.pair* %1, metadata !54, metadata !DIExpression()), !dbg !55
  %3 = icmp eq %struct.pair* %0, %1, !dbg !56
  br i1 %3, label %10, label %4, !dbg !59

4:                                                ; preds = %2, %4
  %5 = phi %struct.pair* [ %8, %4 ], [ %0, %2 ]
  call void @llvm.dbg.value(metadata %struct.pair* %5, metadata !53, metadata !DIExpression()), !dbg !55
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %5, i64 0, i32 0, !dbg !60
  %7 = load void ()*, void ()** %6, align 8, !dbg !60, !tbaa !61
  tail call void %7() #9, !dbg !63
  %8 = getelementptr inbounds %struct.pair, %struct.pair* %5, i64 1, !dbg !64
  call void @llvm.dbg.value(metadata %struct.pair* %8, metadata !53, metadata !DIExpression()), !dbg !55
  %9 = icmp eq %struct.pair* %8, %1, !dbg !56
  br i1 %9, label %10, label %4, !dbg !59, !llvm.loop !65

10:                                               ; preds = %4, %2
  ret void, !dbg !68
}

; Function Attrs: noinline nounwind uwtable
define dso_local void @run_second(%struct.pair* nocapture noundef readonly %0, i64 noundef %1) local_unnamed_addr #3 !dbg !69 {
  call void @llvm.dbg.value(metadata %struct.pair* %0, metadata !74, metadata !DIExpression()), !dbg !76
  call void @llvm.dbg.value(metadata i64 %1, metadata !75, metadata !DIExpression()), !dbg !76
  %3 = getelementptr inbounds %struct.pair, %struct.pair* %0, i64 %1, i32 1, !dbg !77
  %4 = load void ()*, void ()** %3, align 8, !dbg !77, !tbaa !78
  tail call void %4() #9, !dbg !79
  ret void, !dbg !80
}

; Function Attrs: nounwind uwtable
define dso_local i32 @main(i32 noundef %0, i8** nocapture noundef readnone %1) local_unnamed_addr #4 !dbg !81 {
  %3 = alloca %struct.pair, align 8
  call void @llvm.dbg.value(metadata i32 %0, metadata !88, metadata !DIExpression()), !dbg !92
  call void @llvm.dbg.value(metadata i8** %1, metadata !89, metadata !DIExpression()), !dbg !92
  %4 = bitcast %struct.pair* %3 to i8*, !dbg !93
  call void @llvm.lifetime.start.p0i8(i64 16, i8* nonnull %4) #9, !dbg !93
  call void @llvm.dbg.declare(metadata %struct.pair* %3, metadata !90, metadata !DIExpression()), !dbg !94
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(16) %4, i8* noundef nonnull align 8 dereferenceable(16) bitcast (%struct.pair* @__const.main.original to i8*), i64 16, i1 false), !dbg !94
  %5 = tail call noalias dereferenceable_or_null(64) i8* @malloc(i64 noundef 64) #9, !dbg !95
  %6 = bitcast i8* %5 to %struct.pair*, !dbg !95
  call void @llvm.dbg.value(metadata %struct.pair* %6, metadata !91, metadata !DIExpression()), !dbg !92
  %7 = getelementptr inbounds %struct.pair, %struct.pair* %6, i64 3, !dbg !96
  call void @swap(%struct.pair* noundef nonnull %7, %struct.pair* noundef nonnull %3), !dbg !97
  %8 = sext i32 %0 to i64, !dbg !98
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %6, i64 %8, !dbg !98
  tail call void @run_firsts(%struct.pair* noundef %6, %struct.pair* noundef %9), !dbg !99
  tail call void @run_second(%struct.pair* noundef %6, i64 noundef %8), !dbg !100
  call void @llvm.lifetime.end.p0i8(i64 16, i8* nonnull %4) #9, !dbg !101
  ret i32 0, !dbg !102
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #6

; Function Attrs: inaccessiblememonly mustprogress nofree nounwind willreturn
declare noalias noundef i8* @malloc(i64 noundef) local_unnamed_addr #7

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #8

attributes #0 = { nofree noinline norecurse nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { noinline nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #6 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #7 = { inaccessiblememonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #9 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!7, !8, !9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "sink", scope: !2, file: !3, line: 7, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "optimised.c", directory: ".", checksumkind: CSK_MD5, checksum: "a2d4ae0d7717499b7e44f8224486efa0")
!4 = !{!0}
!5 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{i32 7, !"Dwarf Version", i32 5}
!8 = !{i32 2, !"Debug Info Version", i32 3}
!9 = !{i32 1, !"wchar_size", i32 4}
!10 = !{i32 7, !"PIC Level", i32 2}
!11 = !{i32 7, !"PIE Level", i32 2}
!12 = !{i32 7, !"uwtable", i32 1}
!13 = !{!"Debian clang version 14.0.6"}
!14 = distinct !DISubprogram(name: "one", scope: !3, file: !3, line: 9, type: !15, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !17)
!15 = !DISubroutineType(types: !16)
!16 = !{null}
!17 = !{}
!18 = !DILocation(line: 9, column: 28, scope: !14)
!19 = !{!20, !20, i64 0}
!20 = !{!"int", !21, i64 0}
!21 = !{!"omnipotent char", !22, i64 0}
!22 = !{!"Simple C/C++ TBAA"}
!23 = !DILocation(line: 9, column: 33, scope: !14)
!24 = distinct !DISubprogram(name: "two", scope: !3, file: !3, line: 10, type: !15, scopeLine: 10, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !17)
!25 = !DILocation(line: 10, column: 28, scope: !24)
!26 = !DILocation(line: 10, column: 33, scope: !24)
!27 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 12, type: !28, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !40)
!28 = !DISubroutineType(types: !29)
!29 = !{null, !30, !37}
!30 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !31)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 6, size: 128, elements: !33)
!33 = !{!34, !36}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !32, file: !3, line: 6, baseType: !35, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !32, file: !3, line: 6, baseType: !35, size: 64, offset: 64)
!37 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !38)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !39, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !32)
!40 = !{!41, !42}
!41 = !DILocalVariable(name: "to", arg: 1, scope: !27, file: !3, line: 12, type: !30)
!42 = !DILocalVariable(name: "from", arg: 2, scope: !27, file: !3, line: 12, type: !37)
!43 = !DILocation(line: 0, scope: !27)
!44 = !DILocation(line: 14, column: 24, scope: !27)
!45 = !{!46, !46, i64 0}
!46 = !{!"any pointer", !21, i64 0}
!47 = !DILocation(line: 13, column: 15, scope: !27)
!48 = !DILocation(line: 15, column: 1, scope: !27)
!49 = distinct !DISubprogram(name: "run_firsts", scope: !3, file: !3, line: 17, type: !50, scopeLine: 17, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !52)
!50 = !DISubroutineType(types: !51)
!51 = !{null, !38, !38}
!52 = !{!53, !54}
!53 = !DILocalVariable(name: "pairs", arg: 1, scope: !49, file: !3, line: 17, type: !38)
!54 = !DILocalVariable(name: "end", arg: 2, scope: !49, file: !3, line: 17, type: !38)
!55 = !DILocation(line: 0, scope: !49)
!56 = !DILocation(line: 18, column: 18, scope: !57)
!57 = distinct !DILexicalBlock(scope: !58, file: !3, line: 18, column: 5)
!58 = distinct !DILexicalBlock(scope: !49, file: !3, line: 18, column: 5)
!59 = !DILocation(line: 18, column: 5, scope: !58)
!60 = !DILocation(line: 19, column: 16, scope: !57)
!61 = !{!62, !46, i64 0}
!62 = !{!"pair", !46, i64 0, !46, i64 8}
!63 = !DILocation(line: 19, column: 9, scope: !57)
!64 = !DILocation(line: 18, column: 31, scope: !57)
!65 = distinct !{!65, !59, !66, !67}
!66 = !DILocation(line: 19, column: 22, scope: !58)
!67 = !{!"llvm.loop.mustprogress"}
!68 = !DILocation(line: 20, column: 1, scope: !49)
!69 = distinct !DISubprogram(name: "run_second", scope: !3, file: !3, line: 22, type: !70, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !73)
!70 = !DISubroutineType(types: !71)
!71 = !{null, !38, !72}
!72 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!73 = !{!74, !75}
!74 = !DILocalVariable(name: "pairs", arg: 1, scope: !69, file: !3, line: 22, type: !38)
!75 = !DILocalVariable(name: "i", arg: 2, scope: !69, file: !3, line: 22, type: !72)
!76 = !DILocation(line: 0, scope: !69)
!77 = !DILocation(line: 23, column: 14, scope: !69)
!78 = !{!62, !46, i64 8}
!79 = !DILocation(line: 23, column: 5, scope: !69)
!80 = !DILocation(line: 24, column: 1, scope: !69)
!81 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 26, type: !82, scopeLine: 26, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !87)
!82 = !DISubroutineType(types: !83)
!83 = !{!6, !6, !84}
!84 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !85, size: 64)
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !86, size: 64)
!86 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!87 = !{!88, !89, !90, !91}
!88 = !DILocalVariable(name: "argc", arg: 1, scope: !81, file: !3, line: 26, type: !6)
!89 = !DILocalVariable(name: "argv", arg: 2, scope: !81, file: !3, line: 26, type: !84)
!90 = !DILocalVariable(name: "original", scope: !81, file: !3, line: 27, type: !32)
!91 = !DILocalVariable(name: "pairs", scope: !81, file: !3, line: 28, type: !31)
!92 = !DILocation(line: 0, scope: !81)
!93 = !DILocation(line: 27, column: 5, scope: !81)
!94 = !DILocation(line: 27, column: 17, scope: !81)
!95 = !DILocation(line: 28, column: 26, scope: !81)
!96 = !DILocation(line: 29, column: 11, scope: !81)
!97 = !DILocation(line: 29, column: 5, scope: !81)
!98 = !DILocation(line: 30, column: 29, scope: !81)
!99 = !DILocation(line: 30, column: 5, scope: !81)
!100 = !DILocation(line: 31, column: 5, scope: !81)
!101 = !DILocation(line: 33, column: 1, scope: !81)
!102 = !DILocation(line: 32, column: 5, scope: !81)
