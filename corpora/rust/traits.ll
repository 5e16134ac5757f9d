; ModuleID = 'traits.ad332f50e6e58fd4-cgu.0'
source_filename = "traits.ad332f50e6e58fd4-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@_ZN6traits1A17hb47f861322f07a72E = internal constant [1 x i8] c"\01", align 1, !dbg !0
@_ZN6traits1B17h9f49eaff5c130e26E = internal global [1 x i8] c"\02", align 1, !dbg !5
@vtable.0 = private constant <{ [24 x i8], ptr, ptr }> <{ [24 x i8] c"\00\00\00\00\00\00\00\00\08\00\00\00\00\00\00\00\08\00\00\00\00\00\00\00", ptr @"_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$4legs17hb282d12aa0e61523E", ptr @"_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$3tag17hfed895fa04287621E" }>, align 8, !dbg !7
@vtable.1 = private constant <{ [24 x i8], ptr, ptr }> <{ [24 x i8] c"\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\00\00\00\00\00\00\00", ptr @"_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$4legs17h2abc7e733a171106E", ptr @"_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$3tag17h67285fa8031c1a4bE" }>, align 8, !dbg !25

; <traits::Dog as traits::Animal>::tag
; Function Attrs: nounwind nonlazybind uwtable
define ptr @"_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$3tag17hfed895fa04287621E"(ptr align 8 %self) unnamed_addr #0 !dbg !43 {
start:
  %self.dbg.spill = alloca [8 x i8], align 8
  store ptr %self, ptr %self.dbg.spill, align 8
    #dbg_declare(ptr %self.dbg.spill, !49, !DIExpression(), !50)
  %_0 = load ptr, ptr %self, align 8, !dbg !51
  ret ptr %_0, !dbg !52
}

; <traits::Dog as traits::Animal>::legs
; Function Attrs: nounwind nonlazybind uwtable
define i8 @"_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$4legs17hb282d12aa0e61523E"(ptr align 8 %self) unnamed_addr #0 !dbg !53 {
start:
  %self.dbg.spill = alloca [8 x i8], align 8
  store ptr %self, ptr %self.dbg.spill, align 8
    #dbg_declare(ptr %self.dbg.spill, !57, !DIExpression(), !58)
  ret i8 4, !dbg !59
}

; <traits::Bird as traits::Animal>::tag
; Function Attrs: nounwind nonlazybind uwtable
define ptr @"_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$3tag17h67285fa8031c1a4bE"(ptr align 1 %self) unnamed_addr #0 !dbg !60 {
start:
  %self.dbg.spill = alloca [8 x i8], align 8
  store ptr %self, ptr %self.dbg.spill, align 8
    #dbg_declare(ptr %self.dbg.spill, !66, !DIExpression(), !67)
  ret ptr @_ZN6traits1A17hb47f861322f07a72E, !dbg !68
}

; <traits::Bird as traits::Animal>::legs
; Function Attrs: nounwind nonlazybind uwtable
define i8 @"_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$4legs17h2abc7e733a171106E"(ptr align 1 %self) unnamed_addr #0 !dbg !69 {
start:
  %self.dbg.spill = alloca [8 x i8], align 8
  store ptr %self, ptr %self.dbg.spill, align 8
    #dbg_declare(ptr %self.dbg.spill, !73, !DIExpression(), !74)
  ret i8 2, !dbg !75
}

; traits::stop
; Function Attrs: nounwind nonlazybind uwtable
define internal void @_ZN6traits4stop17h38cb97338f53d6d0E() unnamed_addr #0 !dbg !76 {
start:
  ret void, !dbg !79
}

; traits::count
; Function Attrs: nounwind nonlazybind uwtable
define internal i8 @_ZN6traits5count17hc17eb533df7107a8E(ptr align 1 %animal.0, ptr align 8 %animal.1) unnamed_addr #0 !dbg !80 {
start:
  %animal.dbg.spill = alloca [16 x i8], align 8
  store ptr %animal.0, ptr %animal.dbg.spill, align 8
  %0 = getelementptr inbounds i8, ptr %animal.dbg.spill, i64 8
  store ptr %animal.1, ptr %0, align 8
    #dbg_declare(ptr %animal.dbg.spill, !94, !DIExpression(), !95)
  %1 = getelementptr inbounds i8, ptr %animal.1, i64 24, !dbg !96
  %2 = load ptr, ptr %1, align 8, !dbg !96, !invariant.load !24, !nonnull !24
  %_0 = call i8 %2(ptr align 1 %animal.0) #2, !dbg !97
  ret i8 %_0, !dbg !98
}

; traits::start
; Function Attrs: nounwind nonlazybind uwtable
define internal void @_ZN6traits5start17h4007a45b4f88beabE() unnamed_addr #0 !dbg !99 {
start:
  ret void, !dbg !100
}

; traits::finish
; Function Attrs: nounwind nonlazybind uwtable
define internal void @_ZN6traits6finish17hf5962e1c8cd494f4E(ptr align 8 %handlers) unnamed_addr #0 !dbg !101 {
start:
    #dbg_declare(ptr %handlers, !111, !DIExpression(), !112)
  %0 = getelementptr inbounds i8, ptr %handlers, i64 8, !dbg !113
  %_2 = load ptr, ptr %0, align 8, !dbg !113
  call void %_2() #3, !dbg !113
  ret void, !dbg !114
}

; Function Attrs: nounwind nonlazybind uwtable
define i32 @main() unnamed_addr #0 !dbg !115 {
start:
  %0 = alloca [24 x i8], align 8
  %_tag.dbg.spill = alloca [8 x i8], align 8
  %animal.dbg.spill = alloca [16 x i8], align 8
  %handlers = alloca [24 x i8], align 8
  %dog = alloca [8 x i8], align 8
    #dbg_declare(ptr %dog, !120, !DIExpression(), !128)
    #dbg_declare(ptr %handlers, !126, !DIExpression(), !129)
  store ptr @_ZN6traits1B17h9f49eaff5c130e26E, ptr %dog, align 8, !dbg !130
; call traits::count
  %_4 = call i8 @_ZN6traits5count17hc17eb533df7107a8E(ptr align 1 %dog, ptr align 8 @vtable.0) #3, !dbg !131
; call traits::count
  %_7 = call i8 @_ZN6traits5count17hc17eb533df7107a8E(ptr align 1 inttoptr (i64 1 to ptr), ptr align 8 @vtable.1) #3, !dbg !132
  store ptr %dog, ptr %animal.dbg.spill, align 8, !dbg !133
  %1 = getelementptr inbounds i8, ptr %animal.dbg.spill, i64 8, !dbg !133
  store ptr @vtable.0, ptr %1, align 8, !dbg !133
    #dbg_declare(ptr %animal.dbg.spill, !122, !DIExpression(), !134)
  %2 = load ptr, ptr getelementptr inbounds (i8, ptr @vtable.0, i64 32), align 8, !dbg !135, !invariant.load !24, !nonnull !24
  %_tag = call ptr %2(ptr align 1 %dog) #2, !dbg !136
  store ptr %_tag, ptr %_tag.dbg.spill, align 8, !dbg !136
    #dbg_declare(ptr %_tag.dbg.spill, !124, !DIExpression(), !137)
  store ptr @_ZN6traits5start17h4007a45b4f88beabE, ptr %handlers, align 8, !dbg !138
  %3 = getelementptr inbounds i8, ptr %handlers, i64 8, !dbg !138
  store ptr @_ZN6traits4stop17h38cb97338f53d6d0E, ptr %3, align 8, !dbg !138
  %4 = getelementptr inbounds i8, ptr %handlers, i64 16, !dbg !138
  store i64 0, ptr %4, align 8, !dbg !138
  %_17 = load ptr, ptr %handlers, align 8, !dbg !139
  call void %_17() #3, !dbg !139
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %0, ptr align 8 %handlers, i64 24, i1 false), !dbg !140
; call traits::finish
  call void @_ZN6traits6finish17hf5962e1c8cd494f4E(ptr align 8 %0) #3, !dbg !140
  ret i32 0, !dbg !141
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #1

attributes #0 = { nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { inlinehint nounwind }
attributes #3 = { nounwind }

!llvm.module.flags = !{!35, !36, !37, !38}
!llvm.ident = !{!39}
!llvm.dbg.cu = !{!40}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "A", linkageName: "_ZN6traits1A17hb47f861322f07a72E", scope: !2, file: !3, line: 4, type: !4, isLocal: true, isDefinition: true, align: 8)
!2 = !DINamespace(name: "traits", scope: null)
!3 = !DIFile(filename: "traits.rs", directory: ".", checksumkind: CSK_MD5, checksum: "fb58ad3022a9bff0b90e05533900c9b1")
!4 = !DIBasicType(name: "u8", size: 8, encoding: DW_ATE_unsigned)
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "B", linkageName: "_ZN6traits1B17h9f49eaff5c130e26E", scope: !2, file: !3, line: 5, type: !4, isLocal: true, isDefinition: true, align: 8)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "<traits::Dog as traits::Animal>::{vtable}", scope: null, file: !9, type: !10, isLocal: true, isDefinition: true)
!9 = !DIFile(filename: "<unknown>", directory: "")
!10 = !DICompositeType(tag: DW_TAG_structure_type, name: "<traits::Dog as traits::Animal>::{vtable_type}", file: !9, size: 320, align: 64, flags: DIFlagArtificial, elements: !11, vtableHolder: !20, templateParams: !24, identifier: "f56155c9d30214d39fea0a1c89d60e4d")
!11 = !{!12, !15, !17, !18, !19}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "drop_in_place", scope: !10, file: !9, baseType: !13, size: 64, align: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*const ()", baseType: !14, size: 64, align: 64, dwarfAddressSpace: 0)
!14 = !DIBasicType(name: "()", encoding: DW_ATE_unsigned)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !10, file: !9, baseType: !16, size: 64, align: 64, offset: 64)
!16 = !DIBasicType(name: "usize", size: 64, encoding: DW_ATE_unsigned)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "align", scope: !10, file: !9, baseType: !16, size: 64, align: 64, offset: 128)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "__method3", scope: !10, file: !9, baseType: !13, size: 64, align: 64, offset: 192)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "__method4", scope: !10, file: !9, baseType: !13, size: 64, align: 64, offset: 256)
!20 = !DICompositeType(tag: DW_TAG_structure_type, name: "Dog", scope: !2, file: !9, size: 64, align: 64, flags: DIFlagPrivate, elements: !21, templateParams: !24, identifier: "efee7b63cb3f3bb9d02e39f15c5a5da2")
!21 = !{!22}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !20, file: !9, baseType: !23, size: 64, align: 64, flags: DIFlagPrivate)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*const u8", baseType: !4, size: 64, align: 64, dwarfAddressSpace: 0)
!24 = !{}
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "<traits::Bird as traits::Animal>::{vtable}", scope: null, file: !9, type: !27, isLocal: true, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_structure_type, name: "<traits::Bird as traits::Animal>::{vtable_type}", file: !9, size: 320, align: 64, flags: DIFlagArtificial, elements: !28, vtableHolder: !34, templateParams: !24, identifier: "82fb8f5f583989d1224cd2a148937a11")
!28 = !{!29, !30, !31, !32, !33}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "drop_in_place", scope: !27, file: !9, baseType: !13, size: 64, align: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !27, file: !9, baseType: !16, size: 64, align: 64, offset: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "align", scope: !27, file: !9, baseType: !16, size: 64, align: 64, offset: 128)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "__method3", scope: !27, file: !9, baseType: !13, size: 64, align: 64, offset: 192)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "__method4", scope: !27, file: !9, baseType: !13, size: 64, align: 64, offset: 256)
!34 = !DICompositeType(tag: DW_TAG_structure_type, name: "Bird", scope: !2, file: !9, align: 8, flags: DIFlagPrivate, elements: !24, identifier: "55de1ea92edad1aa1082c8cd75098912")
!35 = !{i32 8, !"PIC Level", i32 2}
!36 = !{i32 2, !"RtLibUseGOT", i32 1}
!37 = !{i32 7, !"Dwarf Version", i32 4}
!38 = !{i32 2, !"Debug Info Version", i32 3}
!39 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!40 = distinct !DICompileUnit(language: DW_LANG_Rust, file: !41, producer: "clang LLVM (rustc version 1.95.0 (59807616e 2026-04-14))", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !42, splitDebugInlining: false, nameTableKind: None)
!41 = !DIFile(filename: "traits.rs/@/traits.ad332f50e6e58fd4-cgu.0", directory: ".")
!42 = !{!0, !5, !7, !25}
!43 = distinct !DISubprogram(name: "tag", linkageName: "_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$3tag17hfed895fa04287621E", scope: !44, file: !3, line: 17, type: !45, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !48)
!44 = !DINamespace(name: "{impl#0}", scope: !2)
!45 = !DISubroutineType(types: !46)
!46 = !{!23, !47}
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&traits::Dog", baseType: !20, size: 64, align: 64, dwarfAddressSpace: 0)
!48 = !{!49}
!49 = !DILocalVariable(name: "self", arg: 1, scope: !43, file: !3, line: 17, type: !47)
!50 = !DILocation(line: 17, column: 12, scope: !43)
!51 = !DILocation(line: 17, column: 34, scope: !43)
!52 = !DILocation(line: 17, column: 42, scope: !43)
!53 = distinct !DISubprogram(name: "legs", linkageName: "_ZN46_$LT$traits..Dog$u20$as$u20$traits..Animal$GT$4legs17hb282d12aa0e61523E", scope: !44, file: !3, line: 16, type: !54, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !56)
!54 = !DISubroutineType(types: !55)
!55 = !{!4, !47}
!56 = !{!57}
!57 = !DILocalVariable(name: "self", arg: 1, scope: !53, file: !3, line: 16, type: !47)
!58 = !DILocation(line: 16, column: 13, scope: !53)
!59 = !DILocation(line: 16, column: 31, scope: !53)
!60 = distinct !DISubprogram(name: "tag", linkageName: "_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$3tag17h67285fa8031c1a4bE", scope: !61, file: !3, line: 22, type: !62, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !65)
!61 = !DINamespace(name: "{impl#1}", scope: !2)
!62 = !DISubroutineType(types: !63)
!63 = !{!23, !64}
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&traits::Bird", baseType: !34, size: 64, align: 64, dwarfAddressSpace: 0)
!65 = !{!66}
!66 = !DILocalVariable(name: "self", arg: 1, scope: !60, file: !3, line: 22, type: !64)
!67 = !DILocation(line: 22, column: 12, scope: !60)
!68 = !DILocation(line: 22, column: 38, scope: !60)
!69 = distinct !DISubprogram(name: "legs", linkageName: "_ZN47_$LT$traits..Bird$u20$as$u20$traits..Animal$GT$4legs17h2abc7e733a171106E", scope: !61, file: !3, line: 21, type: !70, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !72)
!70 = !DISubroutineType(types: !71)
!71 = !{!4, !64}
!72 = !{!73}
!73 = !DILocalVariable(name: "self", arg: 1, scope: !69, file: !3, line: 21, type: !64)
!74 = !DILocation(line: 21, column: 13, scope: !69)
!75 = !DILocation(line: 21, column: 31, scope: !69)
!76 = distinct !DISubprogram(name: "stop", linkageName: "_ZN6traits4stop17h38cb97338f53d6d0E", scope: !2, file: !3, line: 28, type: !77, scopeLine: 28, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40, templateParams: !24)
!77 = !DISubroutineType(types: !78)
!78 = !{null}
!79 = !DILocation(line: 28, column: 13, scope: !76)
!80 = distinct !DISubprogram(name: "count", linkageName: "_ZN6traits5count17hc17eb533df7107a8E", scope: !2, file: !3, line: 30, type: !81, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !93)
!81 = !DISubroutineType(types: !82)
!82 = !{!4, !83}
!83 = !DICompositeType(tag: DW_TAG_structure_type, name: "&dyn traits::Animal", file: !9, size: 128, align: 64, elements: !84, templateParams: !24, identifier: "6de35256b67a3be594a7eaa041df9622")
!84 = !{!85, !88}
!85 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !83, file: !9, baseType: !86, size: 64, align: 64)
!86 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !87, size: 64, align: 64, dwarfAddressSpace: 0)
!87 = !DICompositeType(tag: DW_TAG_structure_type, name: "dyn traits::Animal", file: !9, align: 8, elements: !24, identifier: "a1246daf2c4e134ad6b99c625b7dd2ac")
!88 = !DIDerivedType(tag: DW_TAG_member, name: "vtable", scope: !83, file: !9, baseType: !89, size: 64, align: 64, offset: 64)
!89 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&[usize; 5]", baseType: !90, size: 64, align: 64, dwarfAddressSpace: 0)
!90 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 320, align: 64, elements: !91)
!91 = !{!92}
!92 = !DISubrange(count: 5, lowerBound: 0)
!93 = !{!94}
!94 = !DILocalVariable(name: "animal", arg: 1, scope: !80, file: !3, line: 30, type: !83)
!95 = !DILocation(line: 30, column: 10, scope: !80)
!96 = !DILocation(line: 31, column: 5, scope: !80)
!97 = !DILocation(line: 31, column: 12, scope: !80)
!98 = !DILocation(line: 32, column: 2, scope: !80)
!99 = distinct !DISubprogram(name: "start", linkageName: "_ZN6traits5start17h4007a45b4f88beabE", scope: !2, file: !3, line: 27, type: !77, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40, templateParams: !24)
!100 = !DILocation(line: 27, column: 14, scope: !99)
!101 = distinct !DISubprogram(name: "finish", linkageName: "_ZN6traits6finish17hf5962e1c8cd494f4E", scope: !2, file: !3, line: 34, type: !102, scopeLine: 34, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !110)
!102 = !DISubroutineType(types: !103)
!103 = !{null, !104}
!104 = !DICompositeType(tag: DW_TAG_structure_type, name: "Handlers", scope: !2, file: !9, size: 192, align: 64, flags: DIFlagPrivate, elements: !105, templateParams: !24, identifier: "78c6d70b819b1d877cac5211c40b7f3e")
!105 = !{!106, !108, !109}
!106 = !DIDerivedType(tag: DW_TAG_member, name: "start", scope: !104, file: !9, baseType: !107, size: 64, align: 64, flags: DIFlagPrivate)
!107 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "fn()", baseType: !77, size: 64, align: 64, dwarfAddressSpace: 0)
!108 = !DIDerivedType(tag: DW_TAG_member, name: "stop", scope: !104, file: !9, baseType: !107, size: 64, align: 64, offset: 64, flags: DIFlagPrivate)
!109 = !DIDerivedType(tag: DW_TAG_member, name: "_count", scope: !104, file: !9, baseType: !16, size: 64, align: 64, offset: 128, flags: DIFlagPrivate)
!110 = !{!111}
!111 = !DILocalVariable(name: "handlers", arg: 1, scope: !101, file: !3, line: 34, type: !104)
!112 = !DILocation(line: 34, column: 11, scope: !101)
!113 = !DILocation(line: 35, column: 5, scope: !101)
!114 = !DILocation(line: 36, column: 2, scope: !101)
!115 = distinct !DISubprogram(name: "main", scope: !2, file: !3, line: 39, type: !116, scopeLine: 39, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !24, retainedNodes: !119)
!116 = !DISubroutineType(types: !117)
!117 = !{!118}
!118 = !DIBasicType(name: "i32", size: 32, encoding: DW_ATE_signed)
!119 = !{!120, !122, !124, !126}
!120 = !DILocalVariable(name: "dog", scope: !121, file: !3, line: 40, type: !20, align: 64)
!121 = distinct !DILexicalBlock(scope: !115, file: !3, line: 40, column: 5)
!122 = !DILocalVariable(name: "animal", scope: !123, file: !3, line: 43, type: !83, align: 64)
!123 = distinct !DILexicalBlock(scope: !121, file: !3, line: 43, column: 5)
!124 = !DILocalVariable(name: "_tag", scope: !125, file: !3, line: 44, type: !23, align: 64)
!125 = distinct !DILexicalBlock(scope: !123, file: !3, line: 44, column: 5)
!126 = !DILocalVariable(name: "handlers", scope: !127, file: !3, line: 45, type: !104, align: 64)
!127 = distinct !DILexicalBlock(scope: !125, file: !3, line: 45, column: 5)
!128 = !DILocation(line: 40, column: 9, scope: !121)
!129 = !DILocation(line: 45, column: 9, scope: !127)
!130 = !DILocation(line: 40, column: 15, scope: !115)
!131 = !DILocation(line: 41, column: 5, scope: !121)
!132 = !DILocation(line: 42, column: 5, scope: !121)
!133 = !DILocation(line: 43, column: 31, scope: !121)
!134 = !DILocation(line: 43, column: 9, scope: !123)
!135 = !DILocation(line: 44, column: 16, scope: !123)
!136 = !DILocation(line: 44, column: 23, scope: !123)
!137 = !DILocation(line: 44, column: 9, scope: !125)
!138 = !DILocation(line: 45, column: 20, scope: !125)
!139 = !DILocation(line: 46, column: 5, scope: !127)
!140 = !DILocation(line: 47, column: 5, scope: !127)
!141 = !DILocation(line: 49, column: 2, scope: !115)
