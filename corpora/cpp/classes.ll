; ModuleID = 'classes.cpp'
source_filename = "classes.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.Registration = type { i32* }
%"struct.shapes::Shape" = type { i32 (...)** }
%struct.Badge = type { %"struct.shapes::Circle", %struct.Named, i32* }
%"struct.shapes::Circle" = type { %"struct.shapes::Shape" }
%struct.Named = type { i32 (...)**, i32* }
%"struct.shapes::Square" = type { %"struct.shapes::Shape" }
%struct.Diamond = type { %struct.Left.base, %struct.Right.base, %struct.Root }
%struct.Left.base = type { i32 (...)**, i64 }
%struct.Right.base = type { i32 (...)**, i64 }
%struct.Root = type { i32* }
%struct.Right = type { i32 (...)**, i64, %struct.Root }
%struct.Left = type { i32 (...)**, i64, %struct.Root }
%struct.Failure = type { i32* }

$_ZN12RegistrationC2Ev = comdat any

$_ZN12RegistrationD2Ev = comdat any

$_ZN6shapes6CircleC2Ev = comdat any

$_ZN6shapes6SquareC2Ev = comdat any

$_ZN5BadgeC2Ev = comdat any

$_ZN7DiamondC1Ev = comdat any

$_ZN6shapes5ShapeC2Ev = comdat any

$_ZNK6shapes6Circle4areaEv = comdat any

$_ZNK6shapes5Shape5sidesEv = comdat any

$_ZNK6shapes6Square4areaEv = comdat any

$_ZNK6shapes6Square5sidesEv = comdat any

$_ZN5NamedC2Ev = comdat any

$_ZN5Badge5labelEv = comdat any

$_ZThn8_N5Badge5labelEv = comdat any

$_ZN4LeftC2Ev = comdat any

$_ZN5RightC2Ev = comdat any

$_ZTS7Failure = comdat any

$_ZTI7Failure = comdat any

$_ZTVN6shapes6CircleE = comdat any

$_ZTSN6shapes6CircleE = comdat any

$_ZTSN6shapes5ShapeE = comdat any

$_ZTIN6shapes5ShapeE = comdat any

$_ZTIN6shapes6CircleE = comdat any

$_ZTVN6shapes5ShapeE = comdat any

$_ZTVN6shapes6SquareE = comdat any

$_ZTSN6shapes6SquareE = comdat any

$_ZTIN6shapes6SquareE = comdat any

$_ZTV5Badge = comdat any

$_ZTS5Badge = comdat any

$_ZTS5Named = comdat any

$_ZTI5Named = comdat any

$_ZTI5Badge = comdat any

$_ZTV5Named = comdat any

$_ZTV7Diamond = comdat any

$_ZTT7Diamond = comdat any

$_ZTC7Diamond0_4Left = comdat any

$_ZTS4Left = comdat any

$_ZTS4Root = comdat any

$_ZTI4Root = comdat any

$_ZTI4Left = comdat any

$_ZTC7Diamond16_5Right = comdat any

$_ZTS5Right = comdat any

$_ZTI5Right = comdat any

$_ZTS7Diamond = comdat any

$_ZTI7Diamond = comdat any

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !86
@registration = dso_local global %struct.Registration zeroinitializer, align 8, !dbg !88
@__dso_handle = external hidden global i8
@_ZTVN10__cxxabiv117__class_type_infoE = external global i8*
@_ZTS7Failure = linkonce_odr dso_local constant [9 x i8] c"7Failure\00", comdat, align 1
@_ZTI7Failure = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([9 x i8], [9 x i8]* @_ZTS7Failure, i32 0, i32 0) }, comdat, align 8
@_ZTVN6shapes6CircleE = linkonce_odr dso_local unnamed_addr constant { [4 x i8*] } { [4 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i8* }* @_ZTIN6shapes6CircleE to i8*), i8* bitcast (i32 (%"struct.shapes::Circle"*)* @_ZNK6shapes6Circle4areaEv to i8*), i8* bitcast (i32 (%"struct.shapes::Shape"*)* @_ZNK6shapes5Shape5sidesEv to i8*)] }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global i8*
@_ZTSN6shapes6CircleE = linkonce_odr dso_local constant [17 x i8] c"N6shapes6CircleE\00", comdat, align 1
@_ZTSN6shapes5ShapeE = linkonce_odr dso_local constant [16 x i8] c"N6shapes5ShapeE\00", comdat, align 1
@_ZTIN6shapes5ShapeE = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([16 x i8], [16 x i8]* @_ZTSN6shapes5ShapeE, i32 0, i32 0) }, comdat, align 8
@_ZTIN6shapes6CircleE = linkonce_odr dso_local constant { i8*, i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([17 x i8], [17 x i8]* @_ZTSN6shapes6CircleE, i32 0, i32 0), i8* bitcast ({ i8*, i8* }* @_ZTIN6shapes5ShapeE to i8*) }, comdat, align 8
@_ZTVN6shapes5ShapeE = linkonce_odr dso_local unnamed_addr constant { [4 x i8*] } { [4 x i8*] [i8* null, i8* bitcast ({ i8*, i8* }* @_ZTIN6shapes5ShapeE to i8*), i8* bitcast (void ()* @__cxa_pure_virtual to i8*), i8* bitcast (i32 (%"struct.shapes::Shape"*)* @_ZNK6shapes5Shape5sidesEv to i8*)] }, comdat, align 8
@_ZTVN6shapes6SquareE = linkonce_odr dso_local unnamed_addr constant { [4 x i8*] } { [4 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i8* }* @_ZTIN6shapes6SquareE to i8*), i8* bitcast (i32 (%"struct.shapes::Square"*)* @_ZNK6shapes6Square4areaEv to i8*), i8* bitcast (i32 (%"struct.shapes::Square"*)* @_ZNK6shapes6Square5sidesEv to i8*)] }, comdat, align 8
@_ZTSN6shapes6SquareE = linkonce_odr dso_local constant [17 x i8] c"N6shapes6SquareE\00", comdat, align 1
@_ZTIN6shapes6SquareE = linkonce_odr dso_local constant { i8*, i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([17 x i8], [17 x i8]* @_ZTSN6shapes6SquareE, i32 0, i32 0), i8* bitcast ({ i8*, i8* }* @_ZTIN6shapes5ShapeE to i8*) }, comdat, align 8
@_ZTV5Badge = linkonce_odr dso_local unnamed_addr constant { [5 x i8*], [3 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64, i8*, i64 }* @_ZTI5Badge to i8*), i8* bitcast (i32 (%"struct.shapes::Circle"*)* @_ZNK6shapes6Circle4areaEv to i8*), i8* bitcast (i32 (%"struct.shapes::Shape"*)* @_ZNK6shapes5Shape5sidesEv to i8*), i8* bitcast (i32* (%struct.Badge*)* @_ZN5Badge5labelEv to i8*)], [3 x i8*] [i8* inttoptr (i64 -8 to i8*), i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64, i8*, i64 }* @_ZTI5Badge to i8*), i8* bitcast (i32* (%struct.Badge*)* @_ZThn8_N5Badge5labelEv to i8*)] }, comdat, align 8
@_ZTVN10__cxxabiv121__vmi_class_type_infoE = external global i8*
@_ZTS5Badge = linkonce_odr dso_local constant [7 x i8] c"5Badge\00", comdat, align 1
@_ZTS5Named = linkonce_odr dso_local constant [7 x i8] c"5Named\00", comdat, align 1
@_ZTI5Named = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @_ZTS5Named, i32 0, i32 0) }, comdat, align 8
@_ZTI5Badge = linkonce_odr dso_local constant { i8*, i8*, i32, i32, i8*, i64, i8*, i64 } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv121__vmi_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @_ZTS5Badge, i32 0, i32 0), i32 0, i32 2, i8* bitcast ({ i8*, i8*, i8* }* @_ZTIN6shapes6CircleE to i8*), i64 2, i8* bitcast ({ i8*, i8* }* @_ZTI5Named to i8*), i64 2050 }, comdat, align 8
@_ZTV5Named = linkonce_odr dso_local unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* null, i8* bitcast ({ i8*, i8* }* @_ZTI5Named to i8*), i8* bitcast (void ()* @__cxa_pure_virtual to i8*)] }, comdat, align 8
@_ZTV7Diamond = linkonce_odr dso_local unnamed_addr constant { [3 x i8*], [3 x i8*] } { [3 x i8*] [i8* inttoptr (i64 32 to i8*), i8* null, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64, i8*, i64 }* @_ZTI7Diamond to i8*)], [3 x i8*] [i8* inttoptr (i64 16 to i8*), i8* inttoptr (i64 -16 to i8*), i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64, i8*, i64 }* @_ZTI7Diamond to i8*)] }, comdat, align 8
@_ZTT7Diamond = linkonce_odr dso_local unnamed_addr constant [4 x i8*] [i8* bitcast (i8** getelementptr inbounds ({ [3 x i8*], [3 x i8*] }, { [3 x i8*], [3 x i8*] }* @_ZTV7Diamond, i32 0, inrange i32 0, i32 3) to i8*), i8* bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTC7Diamond0_4Left, i32 0, inrange i32 0, i32 3) to i8*), i8* bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTC7Diamond16_5Right, i32 0, inrange i32 0, i32 3) to i8*), i8* bitcast (i8** getelementptr inbounds ({ [3 x i8*], [3 x i8*] }, { [3 x i8*], [3 x i8*] }* @_ZTV7Diamond, i32 0, inrange i32 1, i32 3) to i8*)], comdat, align 8
@_ZTC7Diamond0_4Left = linkonce_odr dso_local unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* inttoptr (i64 32 to i8*), i8* null, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64 }* @_ZTI4Left to i8*)] }, comdat, align 8
@_ZTS4Left = linkonce_odr dso_local constant [6 x i8] c"4Left\00", comdat, align 1
@_ZTS4Root = linkonce_odr dso_local constant [6 x i8] c"4Root\00", comdat, align 1
@_ZTI4Root = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @_ZTS4Root, i32 0, i32 0) }, comdat, align 8
@_ZTI4Left = linkonce_odr dso_local constant { i8*, i8*, i32, i32, i8*, i64 } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv121__vmi_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @_ZTS4Left, i32 0, i32 0), i32 0, i32 1, i8* bitcast ({ i8*, i8* }* @_ZTI4Root to i8*), i64 -6141 }, comdat, align 8
@_ZTC7Diamond16_5Right = linkonce_odr dso_local unnamed_addr constant { [3 x i8*] } { [3 x i8*] [i8* inttoptr (i64 16 to i8*), i8* null, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64 }* @_ZTI5Right to i8*)] }, comdat, align 8
@_ZTS5Right = linkonce_odr dso_local constant [7 x i8] c"5Right\00", comdat, align 1
@_ZTI5Right = linkonce_odr dso_local constant { i8*, i8*, i32, i32, i8*, i64 } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv121__vmi_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @_ZTS5Right, i32 0, i32 0), i32 0, i32 1, i8* bitcast ({ i8*, i8* }* @_ZTI4Root to i8*), i64 -6141 }, comdat, align 8
@_ZTS7Diamond = linkonce_odr dso_local constant [9 x i8] c"7Diamond\00", comdat, align 1
@_ZTI7Diamond = linkonce_odr dso_local constant { i8*, i8*, i32, i32, i8*, i64, i8*, i64 } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv121__vmi_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([9 x i8], [9 x i8]* @_ZTS7Diamond, i32 0, i32 0), i32 2, i32 2, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64 }* @_ZTI4Left to i8*), i64 2, i8* bitcast ({ i8*, i8*, i32, i32, i8*, i64 }* @_ZTI5Right to i8*), i64 4098 }, comdat, align 8
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @_GLOBAL__sub_I_classes.cpp, i8* null }]

; Function Attrs: noinline uwtable
define internal void @__cxx_global_var_init() #0 section ".text.startup" !dbg !98 {
  call void @_ZN12RegistrationC2Ev(%struct.Registration* noundef nonnull align 8 dereferenceable(8) @registration), !dbg !103
  %1 = call i32 @__cxa_atexit(void (i8*)* bitcast (void (%struct.Registration*)* @_ZN12RegistrationD2Ev to void (i8*)*), i8* bitcast (%struct.Registration* @registration to i8*), i8* @__dso_handle) #2, !dbg !105
  ret void, !dbg !103
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN12RegistrationC2Ev(%struct.Registration* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #1 comdat align 2 !dbg !106 {
  %2 = alloca %struct.Registration*, align 8
  store %struct.Registration* %0, %struct.Registration** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Registration** %2, metadata !107, metadata !DIExpression()), !dbg !109
  %3 = load %struct.Registration*, %struct.Registration** %2, align 8
  %4 = getelementptr inbounds %struct.Registration, %struct.Registration* %3, i32 0, i32 0, !dbg !110
  store i32* @a, i32** %4, align 8, !dbg !110
  ret void, !dbg !111
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN12RegistrationD2Ev(%struct.Registration* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #1 comdat align 2 !dbg !112 {
  %2 = alloca %struct.Registration*, align 8
  store %struct.Registration* %0, %struct.Registration** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Registration** %2, metadata !113, metadata !DIExpression()), !dbg !114
  %3 = load %struct.Registration*, %struct.Registration** %2, align 8
  ret void, !dbg !115
}

; Function Attrs: nounwind
declare i32 @__cxa_atexit(void (i8*)*, i8*, i8*) #2

; Function Attrs: mustprogress noinline optnone uwtable
define dso_local void @_Z13virtual_callsb(i1 noundef zeroext %0) #3 !dbg !116 {
  %2 = alloca i8, align 1
  %3 = alloca %"struct.shapes::Shape"*, align 8
  %4 = alloca %"struct.shapes::Shape"*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i1, align 1
  %7 = alloca %struct.Badge, align 8
  %8 = alloca %struct.Named*, align 8
  %9 = alloca i32*, align 8
  %10 = zext i1 %0 to i8
  store i8 %10, i8* %2, align 1
  call void @llvm.dbg.declare(metadata i8* %2, metadata !120, metadata !DIExpression()), !dbg !121
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %3, metadata !122, metadata !DIExpression()), !dbg !124
  %11 = call noalias noundef nonnull i8* @_Znwm(i64 noundef 8) #10, !dbg !125, !heapallocsite !32
  %12 = bitcast i8* %11 to %"struct.shapes::Circle"*, !dbg !125
  call void @_ZN6shapes6CircleC2Ev(%"struct.shapes::Circle"* noundef nonnull align 8 dereferenceable(8) %12) #2, !dbg !126
  %13 = bitcast %"struct.shapes::Circle"* %12 to %"struct.shapes::Shape"*, !dbg !125
  store %"struct.shapes::Shape"* %13, %"struct.shapes::Shape"** %3, align 8, !dbg !124
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %4, metadata !127, metadata !DIExpression()), !dbg !128
  %14 = load i8, i8* %2, align 1, !dbg !129
  %15 = trunc i8 %14 to i1, !dbg !129
  store i1 false, i1* %6, align 1
  br i1 %15, label %16, label %18, !dbg !129

16:                                               ; preds = %1
  %17 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %3, align 8, !dbg !130
  br label %22, !dbg !129

18:                                               ; preds = %1
  %19 = call noalias noundef nonnull i8* @_Znwm(i64 noundef 8) #10, !dbg !131, !heapallocsite !50
  store i8* %19, i8** %5, align 8, !dbg !131
  store i1 true, i1* %6, align 1, !dbg !131
  %20 = bitcast i8* %19 to %"struct.shapes::Square"*, !dbg !131
  call void @_ZN6shapes6SquareC2Ev(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(8) %20) #2, !dbg !132
  %21 = bitcast %"struct.shapes::Square"* %20 to %"struct.shapes::Shape"*, !dbg !131
  br label %22, !dbg !129

22:                                               ; preds = %18, %16
  %23 = phi %"struct.shapes::Shape"* [ %17, %16 ], [ %21, %18 ], !dbg !129
  store %"struct.shapes::Shape"* %23, %"struct.shapes::Shape"** %4, align 8, !dbg !128
  %24 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %3, align 8, !dbg !133
  %25 = bitcast %"struct.shapes::Shape"* %24 to i32 (%"struct.shapes::Shape"*)***, !dbg !134
  %26 = load i32 (%"struct.shapes::Shape"*)**, i32 (%"struct.shapes::Shape"*)*** %25, align 8, !dbg !134
  %27 = getelementptr inbounds i32 (%"struct.shapes::Shape"*)*, i32 (%"struct.shapes::Shape"*)** %26, i64 0, !dbg !134
  %28 = load i32 (%"struct.shapes::Shape"*)*, i32 (%"struct.shapes::Shape"*)** %27, align 8, !dbg !134
  %29 = call noundef i32 %28(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %24), !dbg !134
  %30 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %4, align 8, !dbg !135
  %31 = bitcast %"struct.shapes::Shape"* %30 to i32 (%"struct.shapes::Shape"*)***, !dbg !136
  %32 = load i32 (%"struct.shapes::Shape"*)**, i32 (%"struct.shapes::Shape"*)*** %31, align 8, !dbg !136
  %33 = getelementptr inbounds i32 (%"struct.shapes::Shape"*)*, i32 (%"struct.shapes::Shape"*)** %32, i64 1, !dbg !136
  %34 = load i32 (%"struct.shapes::Shape"*)*, i32 (%"struct.shapes::Shape"*)** %33, align 8, !dbg !136
  %35 = call noundef i32 %34(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %30), !dbg !136
  call void @llvm.dbg.declare(metadata %struct.Badge* %7, metadata !137, metadata !DIExpression()), !dbg !138
  call void @_ZN5BadgeC2Ev(%struct.Badge* noundef nonnull align 8 dereferenceable(32) %7) #2, !dbg !138
  call void @llvm.dbg.declare(metadata %struct.Named** %8, metadata !139, metadata !DIExpression()), !dbg !141
  %36 = icmp eq %struct.Badge* %7, null, !dbg !142
  br i1 %36, label %41, label %37, !dbg !142

37:                                               ; preds = %22
  %38 = bitcast %struct.Badge* %7 to i8*, !dbg !142
  %39 = getelementptr inbounds i8, i8* %38, i64 8, !dbg !142
  %40 = bitcast i8* %39 to %struct.Named*, !dbg !142
  br label %41, !dbg !142

41:                                               ; preds = %37, %22
  %42 = phi %struct.Named* [ %40, %37 ], [ null, %22 ], !dbg !142
  store %struct.Named* %42, %struct.Named** %8, align 8, !dbg !141
  call void @llvm.dbg.declare(metadata i32** %9, metadata !143, metadata !DIExpression()), !dbg !144
  %43 = load %struct.Named*, %struct.Named** %8, align 8, !dbg !145
  %44 = bitcast %struct.Named* %43 to i32* (%struct.Named*)***, !dbg !146
  %45 = load i32* (%struct.Named*)**, i32* (%struct.Named*)*** %44, align 8, !dbg !146
  %46 = getelementptr inbounds i32* (%struct.Named*)*, i32* (%struct.Named*)** %45, i64 0, !dbg !146
  %47 = load i32* (%struct.Named*)*, i32* (%struct.Named*)** %46, align 8, !dbg !146
  %48 = call noundef i32* %47(%struct.Named* noundef nonnull align 8 dereferenceable(16) %43), !dbg !146
  store i32* %48, i32** %9, align 8, !dbg !144
  ret void, !dbg !147
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #4

; Function Attrs: nobuiltin allocsize(0)
declare noundef nonnull i8* @_Znwm(i64 noundef) #5

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6CircleC2Ev(%"struct.shapes::Circle"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #1 comdat align 2 !dbg !148 {
  %2 = alloca %"struct.shapes::Circle"*, align 8
  store %"struct.shapes::Circle"* %0, %"struct.shapes::Circle"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Circle"** %2, metadata !153, metadata !DIExpression()), !dbg !155
  %3 = load %"struct.shapes::Circle"*, %"struct.shapes::Circle"** %2, align 8
  %4 = bitcast %"struct.shapes::Circle"* %3 to %"struct.shapes::Shape"*, !dbg !156
  call void @_ZN6shapes5ShapeC2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %4) #2, !dbg !156
  %5 = bitcast %"struct.shapes::Circle"* %3 to i32 (...)***, !dbg !156
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [4 x i8*] }, { [4 x i8*] }* @_ZTVN6shapes6CircleE, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %5, align 8, !dbg !156
  ret void, !dbg !156
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareC2Ev(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #1 comdat align 2 !dbg !157 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !162, metadata !DIExpression()), !dbg !164
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  %4 = bitcast %"struct.shapes::Square"* %3 to %"struct.shapes::Shape"*, !dbg !165
  call void @_ZN6shapes5ShapeC2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %4) #2, !dbg !165
  %5 = bitcast %"struct.shapes::Square"* %3 to i32 (...)***, !dbg !165
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [4 x i8*] }, { [4 x i8*] }* @_ZTVN6shapes6SquareE, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %5, align 8, !dbg !165
  ret void, !dbg !165
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN5BadgeC2Ev(%struct.Badge* noundef nonnull align 8 dereferenceable(32) %0) unnamed_addr #1 comdat align 2 !dbg !166 {
  %2 = alloca %struct.Badge*, align 8
  store %struct.Badge* %0, %struct.Badge** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Badge** %2, metadata !170, metadata !DIExpression()), !dbg !172
  %3 = load %struct.Badge*, %struct.Badge** %2, align 8
  %4 = bitcast %struct.Badge* %3 to %"struct.shapes::Circle"*, !dbg !173
  call void @_ZN6shapes6CircleC2Ev(%"struct.shapes::Circle"* noundef nonnull align 8 dereferenceable(8) %4) #2, !dbg !173
  %5 = bitcast %struct.Badge* %3 to i8*, !dbg !173
  %6 = getelementptr inbounds i8, i8* %5, i64 8, !dbg !173
  %7 = bitcast i8* %6 to %struct.Named*, !dbg !173
  call void @_ZN5NamedC2Ev(%struct.Named* noundef nonnull align 8 dereferenceable(16) %7) #2, !dbg !173
  %8 = bitcast %struct.Badge* %3 to i32 (...)***, !dbg !173
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*], [3 x i8*] }, { [5 x i8*], [3 x i8*] }* @_ZTV5Badge, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %8, align 8, !dbg !173
  %9 = bitcast %struct.Badge* %3 to i8*, !dbg !173
  %10 = getelementptr inbounds i8, i8* %9, i64 8, !dbg !173
  %11 = bitcast i8* %10 to i32 (...)***, !dbg !173
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*], [3 x i8*] }, { [5 x i8*], [3 x i8*] }* @_ZTV5Badge, i32 0, inrange i32 1, i32 2) to i32 (...)**), i32 (...)*** %11, align 8, !dbg !173
  %12 = getelementptr inbounds %struct.Badge, %struct.Badge* %3, i32 0, i32 2, !dbg !174
  store i32* @b, i32** %12, align 8, !dbg !174
  ret void, !dbg !173
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define dso_local void @_Z12virtual_basev() #6 !dbg !175 {
  %1 = alloca %struct.Diamond, align 8
  %2 = alloca %struct.Right*, align 8
  %3 = alloca i32*, align 8
  call void @llvm.dbg.declare(metadata %struct.Diamond* %1, metadata !176, metadata !DIExpression()), !dbg !177
  call void @_ZN7DiamondC1Ev(%struct.Diamond* noundef nonnull align 8 dereferenceable(32) %1) #2, !dbg !177
  %4 = bitcast %struct.Diamond* %1 to %struct.Left*, !dbg !178
  %5 = bitcast %struct.Left* %4 to i8**, !dbg !178
  %6 = load i8*, i8** %5, align 8, !dbg !178
  %7 = getelementptr i8, i8* %6, i64 -24, !dbg !178
  %8 = bitcast i8* %7 to i64*, !dbg !178
  %9 = load i64, i64* %8, align 8, !dbg !178
  %10 = bitcast %struct.Left* %4 to i8*, !dbg !178
  %11 = getelementptr inbounds i8, i8* %10, i64 %9, !dbg !178
  %12 = bitcast i8* %11 to %struct.Root*, !dbg !178
  %13 = getelementptr inbounds %struct.Root, %struct.Root* %12, i32 0, i32 0, !dbg !178
  store i32* @a, i32** %13, align 8, !dbg !179
  call void @llvm.dbg.declare(metadata %struct.Right** %2, metadata !180, metadata !DIExpression()), !dbg !182
  %14 = icmp eq %struct.Diamond* %1, null, !dbg !183
  br i1 %14, label %19, label %15, !dbg !183

15:                                               ; preds = %0
  %16 = bitcast %struct.Diamond* %1 to i8*, !dbg !183
  %17 = getelementptr inbounds i8, i8* %16, i64 16, !dbg !183
  %18 = bitcast i8* %17 to %struct.Right*, !dbg !183
  br label %19, !dbg !183

19:                                               ; preds = %15, %0
  %20 = phi %struct.Right* [ %18, %15 ], [ null, %0 ], !dbg !183
  store %struct.Right* %20, %struct.Right** %2, align 8, !dbg !182
  call void @llvm.dbg.declare(metadata i32** %3, metadata !184, metadata !DIExpression()), !dbg !185
  %21 = load %struct.Right*, %struct.Right** %2, align 8, !dbg !186
  %22 = bitcast %struct.Right* %21 to i8**, !dbg !187
  %23 = load i8*, i8** %22, align 8, !dbg !187
  %24 = getelementptr i8, i8* %23, i64 -24, !dbg !187
  %25 = bitcast i8* %24 to i64*, !dbg !187
  %26 = load i64, i64* %25, align 8, !dbg !187
  %27 = bitcast %struct.Right* %21 to i8*, !dbg !187
  %28 = getelementptr inbounds i8, i8* %27, i64 %26, !dbg !187
  %29 = bitcast i8* %28 to %struct.Root*, !dbg !187
  %30 = getelementptr inbounds %struct.Root, %struct.Root* %29, i32 0, i32 0, !dbg !187
  %31 = load i32*, i32** %30, align 8, !dbg !187
  store i32* %31, i32** %3, align 8, !dbg !185
  ret void, !dbg !188
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN7DiamondC1Ev(%struct.Diamond* noundef nonnull align 8 dereferenceable(32) %0) unnamed_addr #1 comdat align 2 !dbg !189 {
  %2 = alloca %struct.Diamond*, align 8
  store %struct.Diamond* %0, %struct.Diamond** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Diamond** %2, metadata !194, metadata !DIExpression()), !dbg !196
  %3 = load %struct.Diamond*, %struct.Diamond** %2, align 8
  %4 = bitcast %struct.Diamond* %3 to i8*, !dbg !197
  %5 = getelementptr inbounds i8, i8* %4, i64 32, !dbg !197
  %6 = bitcast i8* %5 to %struct.Root*, !dbg !197
  %7 = bitcast %struct.Diamond* %3 to %struct.Left*, !dbg !197
  call void @_ZN4LeftC2Ev(%struct.Left* noundef nonnull align 8 dereferenceable(16) %7, i8** noundef getelementptr inbounds ([4 x i8*], [4 x i8*]* @_ZTT7Diamond, i64 0, i64 1)) #2, !dbg !197
  %8 = bitcast %struct.Diamond* %3 to i8*, !dbg !197
  %9 = getelementptr inbounds i8, i8* %8, i64 16, !dbg !197
  %10 = bitcast i8* %9 to %struct.Right*, !dbg !197
  call void @_ZN5RightC2Ev(%struct.Right* noundef nonnull align 8 dereferenceable(16) %10, i8** noundef getelementptr inbounds ([4 x i8*], [4 x i8*]* @_ZTT7Diamond, i64 0, i64 2)) #2, !dbg !197
  %11 = bitcast %struct.Diamond* %3 to i32 (...)***, !dbg !197
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*], [3 x i8*] }, { [3 x i8*], [3 x i8*] }* @_ZTV7Diamond, i32 0, inrange i32 0, i32 3) to i32 (...)**), i32 (...)*** %11, align 8, !dbg !197
  %12 = bitcast %struct.Diamond* %3 to i8*, !dbg !197
  %13 = getelementptr inbounds i8, i8* %12, i64 16, !dbg !197
  %14 = bitcast i8* %13 to i32 (...)***, !dbg !197
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*], [3 x i8*] }, { [3 x i8*], [3 x i8*] }* @_ZTV7Diamond, i32 0, inrange i32 1, i32 3) to i32 (...)**), i32 (...)*** %14, align 8, !dbg !197
  ret void, !dbg !197
}

; Function Attrs: mustprogress noinline optnone uwtable
define dso_local void @_Z4failv() #3 !dbg !198 {
  %1 = call i8* @__cxa_allocate_exception(i64 8) #2, !dbg !199
  %2 = bitcast i8* %1 to %struct.Failure*, !dbg !199
  %3 = getelementptr inbounds %struct.Failure, %struct.Failure* %2, i32 0, i32 0, !dbg !200
  store i32* @b, i32** %3, align 16, !dbg !200
  call void @__cxa_throw(i8* %1, i8* bitcast ({ i8*, i8* }* @_ZTI7Failure to i8*), i8* null) #11, !dbg !199
  unreachable, !dbg !199
}

declare i8* @__cxa_allocate_exception(i64)

declare void @__cxa_throw(i8*, i8*, i8*)

; Function Attrs: mustprogress noinline optnone uwtable
define dso_local void @_Z10exceptionsv() #3 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) !dbg !201 {
  %1 = alloca i8*, align 8
  %2 = alloca i32, align 4
  %3 = alloca %struct.Failure*, align 8
  %4 = alloca i32*, align 8
  invoke void @_Z4failv()
          to label %5 unwind label %6, !dbg !202

5:                                                ; preds = %0
  br label %21, !dbg !204

6:                                                ; preds = %0
  %7 = landingpad { i8*, i32 }
          catch i8* bitcast ({ i8*, i8* }* @_ZTI7Failure to i8*), !dbg !205
  %8 = extractvalue { i8*, i32 } %7, 0, !dbg !205
  store i8* %8, i8** %1, align 8, !dbg !205
  %9 = extractvalue { i8*, i32 } %7, 1, !dbg !205
  store i32 %9, i32* %2, align 4, !dbg !205
  br label %10, !dbg !205

10:                                               ; preds = %6
  %11 = load i32, i32* %2, align 4, !dbg !204
  %12 = call i32 @llvm.eh.typeid.for(i8* bitcast ({ i8*, i8* }* @_ZTI7Failure to i8*)) #2, !dbg !204
  %13 = icmp eq i32 %11, %12, !dbg !204
  br i1 %13, label %14, label %22, !dbg !204

14:                                               ; preds = %10
  call void @llvm.dbg.declare(metadata %struct.Failure** %3, metadata !206, metadata !DIExpression()), !dbg !209
  %15 = load i8*, i8** %1, align 8, !dbg !204
  %16 = call i8* @__cxa_begin_catch(i8* %15) #2, !dbg !204
  %17 = bitcast i8* %16 to %struct.Failure*, !dbg !204
  store %struct.Failure* %17, %struct.Failure** %3, align 8, !dbg !204
  call void @llvm.dbg.declare(metadata i32** %4, metadata !210, metadata !DIExpression()), !dbg !212
  %18 = load %struct.Failure*, %struct.Failure** %3, align 8, !dbg !213
  %19 = getelementptr inbounds %struct.Failure, %struct.Failure* %18, i32 0, i32 0, !dbg !214
  %20 = load i32*, i32** %19, align 8, !dbg !214
  store i32* %20, i32** %4, align 8, !dbg !212
  call void @__cxa_end_catch(), !dbg !215
  br label %21, !dbg !215

21:                                               ; preds = %14, %5
  ret void, !dbg !216

22:                                               ; preds = %10
  %23 = load i8*, i8** %1, align 8, !dbg !204
  %24 = load i32, i32* %2, align 4, !dbg !204
  %25 = insertvalue { i8*, i32 } undef, i8* %23, 0, !dbg !204
  %26 = insertvalue { i8*, i32 } %25, i32 %24, 1, !dbg !204
  resume { i8*, i32 } %26, !dbg !204
}

declare i32 @__gxx_personality_v0(...)

; Function Attrs: nounwind readnone
declare i32 @llvm.eh.typeid.for(i8*) #7

declare i8* @__cxa_begin_catch(i8*)

declare void @__cxa_end_catch()

; Function Attrs: mustprogress noinline norecurse optnone uwtable
define dso_local noundef i32 @main(i32 noundef %0, i8** noundef %1) #8 !dbg !217 {
  %3 = alloca i32, align 4
  %4 = alloca i8**, align 8
  %5 = alloca i32*, align 8
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !223, metadata !DIExpression()), !dbg !224
  store i8** %1, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !225, metadata !DIExpression()), !dbg !226
  %6 = load i32, i32* %3, align 4, !dbg !227
  %7 = icmp sgt i32 %6, 1, !dbg !228
  call void @_Z13virtual_callsb(i1 noundef zeroext %7), !dbg !229
  call void @_Z12virtual_basev(), !dbg !230
  call void @_Z10exceptionsv(), !dbg !231
  call void @llvm.dbg.declare(metadata i32** %5, metadata !232, metadata !DIExpression()), !dbg !233
  %8 = load i32*, i32** getelementptr inbounds (%struct.Registration, %struct.Registration* @registration, i32 0, i32 0), align 8, !dbg !234
  store i32* %8, i32** %5, align 8, !dbg !233
  ret i32 0, !dbg !235
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeC2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #1 comdat align 2 !dbg !236 {
  %2 = alloca %"struct.shapes::Shape"*, align 8
  store %"struct.shapes::Shape"* %0, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %2, metadata !241, metadata !DIExpression()), !dbg !242
  %3 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %2, align 8
  %4 = bitcast %"struct.shapes::Shape"* %3 to i32 (...)***, !dbg !243
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [4 x i8*] }, { [4 x i8*] }* @_ZTVN6shapes5ShapeE, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !243
  ret void, !dbg !243
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes6Circle4areaEv(%"struct.shapes::Circle"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #6 comdat align 2 !dbg !244 {
  %2 = alloca %"struct.shapes::Circle"*, align 8
  store %"struct.shapes::Circle"* %0, %"struct.shapes::Circle"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Circle"** %2, metadata !245, metadata !DIExpression()), !dbg !247
  %3 = load %"struct.shapes::Circle"*, %"struct.shapes::Circle"** %2, align 8
  ret i32 3, !dbg !248
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes5Shape5sidesEv(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #6 comdat align 2 !dbg !249 {
  %2 = alloca %"struct.shapes::Shape"*, align 8
  store %"struct.shapes::Shape"* %0, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %2, metadata !250, metadata !DIExpression()), !dbg !252
  %3 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %2, align 8
  ret i32 0, !dbg !253
}

declare void @__cxa_pure_virtual() unnamed_addr

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes6Square4areaEv(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #6 comdat align 2 !dbg !254 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !255, metadata !DIExpression()), !dbg !257
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  ret i32 4, !dbg !258
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes6Square5sidesEv(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(8) %0) unnamed_addr #6 comdat align 2 !dbg !259 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !260, metadata !DIExpression()), !dbg !261
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  ret i32 4, !dbg !262
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN5NamedC2Ev(%struct.Named* noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #1 comdat align 2 !dbg !263 {
  %2 = alloca %struct.Named*, align 8
  store %struct.Named* %0, %struct.Named** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Named** %2, metadata !267, metadata !DIExpression()), !dbg !268
  %3 = load %struct.Named*, %struct.Named** %2, align 8
  %4 = bitcast %struct.Named* %3 to i32 (...)***, !dbg !269
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [3 x i8*] }, { [3 x i8*] }* @_ZTV5Named, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !269
  %5 = getelementptr inbounds %struct.Named, %struct.Named* %3, i32 0, i32 1, !dbg !270
  store i32* @a, i32** %5, align 8, !dbg !270
  ret void, !dbg !269
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32* @_ZN5Badge5labelEv(%struct.Badge* noundef nonnull align 8 dereferenceable(32) %0) unnamed_addr #6 comdat align 2 !dbg !271 {
  %2 = alloca %struct.Badge*, align 8
  store %struct.Badge* %0, %struct.Badge** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.Badge** %2, metadata !272, metadata !DIExpression()), !dbg !273
  %3 = load %struct.Badge*, %struct.Badge** %2, align 8
  %4 = getelementptr inbounds %struct.Badge, %struct.Badge* %3, i32 0, i32 2, !dbg !274
  %5 = load i32*, i32** %4, align 8, !dbg !274
  ret i32* %5, !dbg !275
}

; Function Attrs: noinline optnone uwtable
define linkonce_odr dso_local noundef i32* @_ZThn8_N5Badge5labelEv(%struct.Badge* noundef %0) unnamed_addr #9 comdat align 2 !dbg !276 {
  %2 = alloca %struct.Badge*, align 8
  store %struct.Badge* %0, %struct.Badge** %2, align 8
  %3 = load %struct.Badge*, %struct.Badge** %2, align 8, !dbg !278
  %4 = bitcast %struct.Badge* %3 to i8*, !dbg !278
  %5 = getelementptr inbounds i8, i8* %4, i64 -8, !dbg !278
  %6 = bitcast i8* %5 to %struct.Badge*, !dbg !278
  %7 = tail call noundef i32* @_ZN5Badge5labelEv(%struct.Badge* noundef nonnull align 8 dereferenceable(32) %6), !dbg !278
  ret i32* %7, !dbg !278
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN4LeftC2Ev(%struct.Left* noundef nonnull align 8 dereferenceable(16) %0, i8** noundef %1) unnamed_addr #1 comdat align 2 !dbg !279 {
  %3 = alloca %struct.Left*, align 8
  %4 = alloca i8**, align 8
  store %struct.Left* %0, %struct.Left** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Left** %3, metadata !284, metadata !DIExpression()), !dbg !285
  store i8** %1, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !286, metadata !DIExpression()), !dbg !285
  %5 = load %struct.Left*, %struct.Left** %3, align 8
  %6 = load i8**, i8*** %4, align 8
  %7 = load i8*, i8** %6, align 8, !dbg !289
  %8 = bitcast %struct.Left* %5 to i32 (...)***, !dbg !289
  %9 = bitcast i8* %7 to i32 (...)**, !dbg !289
  store i32 (...)** %9, i32 (...)*** %8, align 8, !dbg !289
  ret void, !dbg !289
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN5RightC2Ev(%struct.Right* noundef nonnull align 8 dereferenceable(16) %0, i8** noundef %1) unnamed_addr #1 comdat align 2 !dbg !290 {
  %3 = alloca %struct.Right*, align 8
  %4 = alloca i8**, align 8
  store %struct.Right* %0, %struct.Right** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Right** %3, metadata !295, metadata !DIExpression()), !dbg !296
  store i8** %1, i8*** %4, align 8
  call void @llvm.dbg.declare(metadata i8*** %4, metadata !297, metadata !DIExpression()), !dbg !296
  %5 = load %struct.Right*, %struct.Right** %3, align 8
  %6 = load i8**, i8*** %4, align 8
  %7 = load i8*, i8** %6, align 8, !dbg !298
  %8 = bitcast %struct.Right* %5 to i32 (...)***, !dbg !298
  %9 = bitcast i8* %7 to i32 (...)**, !dbg !298
  store i32 (...)** %9, i32 (...)*** %8, align 8, !dbg !298
  ret void, !dbg !298
}

; Function Attrs: noinline uwtable
define internal void @_GLOBAL__sub_I_classes.cpp() #0 section ".text.startup" !dbg !299 {
  call void @__cxx_global_var_init(), !dbg !300
  ret void
}

attributes #0 = { noinline uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind }
attributes #3 = { mustprogress noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #5 = { nobuiltin allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind readnone }
attributes #8 = { mustprogress noinline norecurse optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { builtin allocsize(0) }
attributes #11 = { noreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!90, !91, !92, !93, !94, !95, !96}
!llvm.ident = !{!97}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 2, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !85, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "classes.cpp", directory: ".", checksumkind: CSK_MD5, checksum: "571e7bd2a6471485b21fa5d378434082")
!4 = !{!5, !21, !24, !32, !36, !50, !59, !63, !76, !6, !80}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Left", file: !3, line: 28, size: 192, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !7, vtableHolder: !6, identifier: "_ZTS4Left")
!7 = !{!8, !14, !19}
!8 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !6, baseType: !9, offset: 24, flags: DIFlagVirtual, extraData: i32 0)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Root", file: !3, line: 27, size: 64, flags: DIFlagTypePassByValue, elements: !10, identifier: "_ZTS4Root")
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !9, file: !3, line: 27, baseType: !12, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Left", scope: !3, file: !3, baseType: !15, size: 64, flags: DIFlagArtificial)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !17, size: 64)
!17 = !DISubroutineType(types: !18)
!18 = !{!13}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !6, file: !3, line: 28, baseType: !20, size: 64, offset: 64)
!20 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Failure", file: !3, line: 32, size: 64, flags: DIFlagTypePassByValue, elements: !22, identifier: "_ZTS7Failure")
!22 = !{!23}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "cause", scope: !21, file: !3, line: 32, baseType: !12, size: 64)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Registration", file: !3, line: 34, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !25, identifier: "_ZTS12Registration")
!25 = !{!26, !27, !31}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "target", scope: !24, file: !3, line: 35, baseType: !12, size: 64)
!27 = !DISubprogram(name: "Registration", scope: !24, file: !3, line: 36, type: !28, scopeLine: 36, flags: DIFlagPrototyped, spFlags: 0)
!28 = !DISubroutineType(types: !29)
!29 = !{null, !30}
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!31 = !DISubprogram(name: "~Registration", scope: !24, file: !3, line: 37, type: !28, scopeLine: 37, flags: DIFlagPrototyped, spFlags: 0)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Circle", scope: !33, file: !3, line: 9, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !34, vtableHolder: !36, identifier: "_ZTSN6shapes6CircleE")
!33 = !DINamespace(name: "shapes", scope: null)
!34 = !{!35, !45}
!35 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !32, baseType: !36, extraData: i32 0)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shape", scope: !33, file: !3, line: 5, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !37, vtableHolder: !36, identifier: "_ZTSN6shapes5ShapeE")
!37 = !{!38, !39, !44}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Shape", scope: !3, file: !3, baseType: !15, size: 64, flags: DIFlagArtificial)
!39 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes5Shape4areaEv", scope: !36, file: !3, line: 6, type: !40, scopeLine: 6, containingType: !36, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagPureVirtual)
!40 = !DISubroutineType(types: !41)
!41 = !{!13, !42}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!43 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !36)
!44 = !DISubprogram(name: "sides", linkageName: "_ZNK6shapes5Shape5sidesEv", scope: !36, file: !3, line: 7, type: !40, scopeLine: 7, containingType: !36, virtualIndex: 1, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!45 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Circle4areaEv", scope: !32, file: !3, line: 10, type: !46, scopeLine: 10, containingType: !32, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!46 = !DISubroutineType(types: !47)
!47 = !{!13, !48}
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !49, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!49 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !32)
!50 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Square", scope: !33, file: !3, line: 12, size: 64, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !51, vtableHolder: !36, identifier: "_ZTSN6shapes6SquareE")
!51 = !{!52, !53, !58}
!52 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !50, baseType: !36, extraData: i32 0)
!53 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !50, file: !3, line: 13, type: !54, scopeLine: 13, containingType: !50, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!54 = !DISubroutineType(types: !55)
!55 = !{!13, !56}
!56 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !57, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!57 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !50)
!58 = !DISubprogram(name: "sides", linkageName: "_ZNK6shapes6Square5sidesEv", scope: !50, file: !3, line: 14, type: !54, scopeLine: 14, containingType: !50, virtualIndex: 1, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!59 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Badge", file: !3, line: 22, size: 256, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !60, vtableHolder: !36, identifier: "_ZTS5Badge")
!60 = !{!61, !62, !71, !72}
!61 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !59, baseType: !32, extraData: i32 0)
!62 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !59, baseType: !63, offset: 64, extraData: i32 0)
!63 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Named", file: !3, line: 18, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !64, vtableHolder: !63, identifier: "_ZTS5Named")
!64 = !{!65, !66, !67}
!65 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Named", scope: !3, file: !3, baseType: !15, size: 64, flags: DIFlagArtificial)
!66 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !63, file: !3, line: 19, baseType: !12, size: 64, offset: 64)
!67 = !DISubprogram(name: "label", linkageName: "_ZN5Named5labelEv", scope: !63, file: !3, line: 20, type: !68, scopeLine: 20, containingType: !63, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagPureVirtual)
!68 = !DISubroutineType(types: !69)
!69 = !{!12, !70}
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !63, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "own", scope: !59, file: !3, line: 23, baseType: !12, size: 64, offset: 192)
!72 = !DISubprogram(name: "label", linkageName: "_ZN5Badge5labelEv", scope: !59, file: !3, line: 24, type: !73, scopeLine: 24, containingType: !59, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!73 = !DISubroutineType(types: !74)
!74 = !{!12, !75}
!75 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !59, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!76 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Diamond", file: !3, line: 30, size: 320, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !77, vtableHolder: !6, identifier: "_ZTS7Diamond")
!77 = !{!78, !79}
!78 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !76, baseType: !6, extraData: i32 0)
!79 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !76, baseType: !80, offset: 128, extraData: i32 0)
!80 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Right", file: !3, line: 29, size: 192, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !81, vtableHolder: !80, identifier: "_ZTS5Right")
!81 = !{!82, !83, !84}
!82 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !80, baseType: !9, offset: 24, flags: DIFlagVirtual, extraData: i32 0)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Right", scope: !3, file: !3, baseType: !15, size: 64, flags: DIFlagArtificial)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !80, file: !3, line: 29, baseType: !20, size: 64, offset: 64)
!85 = !{!0, !86, !88}
!86 = !DIGlobalVariableExpression(var: !87, expr: !DIExpression())
!87 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 2, type: !13, isLocal: false, isDefinition: true)
!88 = !DIGlobalVariableExpression(var: !89, expr: !DIExpression())
!89 = distinct !DIGlobalVariable(name: "registration", scope: !2, file: !3, line: 38, type: !24, isLocal: false, isDefinition: true)
!90 = !{i32 7, !"Dwarf Version", i32 5}
!91 = !{i32 2, !"Debug Info Version", i32 3}
!92 = !{i32 1, !"wchar_size", i32 4}
!93 = !{i32 7, !"PIC Level", i32 2}
!94 = !{i32 7, !"PIE Level", i32 2}
!95 = !{i32 7, !"uwtable", i32 1}
!96 = !{i32 7, !"frame-pointer", i32 2}
!97 = !{!"Debian clang version 14.0.6"}
!98 = distinct !DISubprogram(name: "__cxx_global_var_init", scope: !99, file: !99, type: !100, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !102)
!99 = !DIFile(filename: "classes.cpp", directory: ".")
!100 = !DISubroutineType(types: !101)
!101 = !{null}
!102 = !{}
!103 = !DILocation(line: 38, column: 3, scope: !104)
!104 = !DILexicalBlockFile(scope: !98, file: !3, discriminator: 0)
!105 = !DILocation(line: 0, scope: !98)
!106 = distinct !DISubprogram(name: "Registration", linkageName: "_ZN12RegistrationC2Ev", scope: !24, file: !3, line: 36, type: !28, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !27, retainedNodes: !102)
!107 = !DILocalVariable(name: "this", arg: 1, scope: !106, type: !108, flags: DIFlagArtificial | DIFlagObjectPointer)
!108 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!109 = !DILocation(line: 0, scope: !106)
!110 = !DILocation(line: 36, column: 22, scope: !106)
!111 = !DILocation(line: 36, column: 34, scope: !106)
!112 = distinct !DISubprogram(name: "~Registration", linkageName: "_ZN12RegistrationD2Ev", scope: !24, file: !3, line: 37, type: !28, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !31, retainedNodes: !102)
!113 = !DILocalVariable(name: "this", arg: 1, scope: !112, type: !108, flags: DIFlagArtificial | DIFlagObjectPointer)
!114 = !DILocation(line: 0, scope: !112)
!115 = !DILocation(line: 37, column: 22, scope: !112)
!116 = distinct !DISubprogram(name: "virtual_calls", linkageName: "_Z13virtual_callsb", scope: !3, file: !3, line: 40, type: !117, scopeLine: 40, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!117 = !DISubroutineType(types: !118)
!118 = !{null, !119}
!119 = !DIBasicType(name: "bool", size: 8, encoding: DW_ATE_boolean)
!120 = !DILocalVariable(name: "round", arg: 1, scope: !116, file: !3, line: 40, type: !119)
!121 = !DILocation(line: 40, column: 25, scope: !116)
!122 = !DILocalVariable(name: "circle", scope: !116, file: !3, line: 41, type: !123)
!123 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!124 = !DILocation(line: 41, column: 20, scope: !116)
!125 = !DILocation(line: 41, column: 29, scope: !116)
!126 = !DILocation(line: 41, column: 33, scope: !116)
!127 = !DILocalVariable(name: "any", scope: !116, file: !3, line: 42, type: !123)
!128 = !DILocation(line: 42, column: 20, scope: !116)
!129 = !DILocation(line: 42, column: 26, scope: !116)
!130 = !DILocation(line: 42, column: 34, scope: !116)
!131 = !DILocation(line: 42, column: 43, scope: !116)
!132 = !DILocation(line: 42, column: 47, scope: !116)
!133 = !DILocation(line: 43, column: 5, scope: !116)
!134 = !DILocation(line: 43, column: 13, scope: !116)
!135 = !DILocation(line: 44, column: 5, scope: !116)
!136 = !DILocation(line: 44, column: 10, scope: !116)
!137 = !DILocalVariable(name: "badge", scope: !116, file: !3, line: 45, type: !59)
!138 = !DILocation(line: 45, column: 11, scope: !116)
!139 = !DILocalVariable(name: "named", scope: !116, file: !3, line: 46, type: !140)
!140 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !63, size: 64)
!141 = !DILocation(line: 46, column: 12, scope: !116)
!142 = !DILocation(line: 46, column: 20, scope: !116)
!143 = !DILocalVariable(name: "label", scope: !116, file: !3, line: 47, type: !12)
!144 = !DILocation(line: 47, column: 10, scope: !116)
!145 = !DILocation(line: 47, column: 18, scope: !116)
!146 = !DILocation(line: 47, column: 25, scope: !116)
!147 = !DILocation(line: 48, column: 1, scope: !116)
!148 = distinct !DISubprogram(name: "Circle", linkageName: "_ZN6shapes6CircleC2Ev", scope: !32, file: !3, line: 9, type: !149, scopeLine: 9, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !152, retainedNodes: !102)
!149 = !DISubroutineType(types: !150)
!150 = !{null, !151}
!151 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!152 = !DISubprogram(name: "Circle", scope: !32, type: !149, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!153 = !DILocalVariable(name: "this", arg: 1, scope: !148, type: !154, flags: DIFlagArtificial | DIFlagObjectPointer)
!154 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!155 = !DILocation(line: 0, scope: !148)
!156 = !DILocation(line: 9, column: 8, scope: !148)
!157 = distinct !DISubprogram(name: "Square", linkageName: "_ZN6shapes6SquareC2Ev", scope: !50, file: !3, line: 12, type: !158, scopeLine: 12, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !161, retainedNodes: !102)
!158 = !DISubroutineType(types: !159)
!159 = !{null, !160}
!160 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!161 = !DISubprogram(name: "Square", scope: !50, type: !158, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!162 = !DILocalVariable(name: "this", arg: 1, scope: !157, type: !163, flags: DIFlagArtificial | DIFlagObjectPointer)
!163 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64)
!164 = !DILocation(line: 0, scope: !157)
!165 = !DILocation(line: 12, column: 8, scope: !157)
!166 = distinct !DISubprogram(name: "Badge", linkageName: "_ZN5BadgeC2Ev", scope: !59, file: !3, line: 22, type: !167, scopeLine: 22, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !169, retainedNodes: !102)
!167 = !DISubroutineType(types: !168)
!168 = !{null, !75}
!169 = !DISubprogram(name: "Badge", scope: !59, type: !167, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!170 = !DILocalVariable(name: "this", arg: 1, scope: !166, type: !171, flags: DIFlagArtificial | DIFlagObjectPointer)
!171 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !59, size: 64)
!172 = !DILocation(line: 0, scope: !166)
!173 = !DILocation(line: 22, column: 8, scope: !166)
!174 = !DILocation(line: 23, column: 10, scope: !166)
!175 = distinct !DISubprogram(name: "virtual_base", linkageName: "_Z12virtual_basev", scope: !3, file: !3, line: 50, type: !100, scopeLine: 50, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!176 = !DILocalVariable(name: "diamond", scope: !175, file: !3, line: 51, type: !76)
!177 = !DILocation(line: 51, column: 13, scope: !175)
!178 = !DILocation(line: 52, column: 36, scope: !175)
!179 = !DILocation(line: 52, column: 42, scope: !175)
!180 = !DILocalVariable(name: "right", scope: !175, file: !3, line: 53, type: !181)
!181 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!182 = !DILocation(line: 53, column: 12, scope: !175)
!183 = !DILocation(line: 53, column: 20, scope: !175)
!184 = !DILocalVariable(name: "value", scope: !175, file: !3, line: 54, type: !12)
!185 = !DILocation(line: 54, column: 10, scope: !175)
!186 = !DILocation(line: 54, column: 18, scope: !175)
!187 = !DILocation(line: 54, column: 25, scope: !175)
!188 = !DILocation(line: 55, column: 1, scope: !175)
!189 = distinct !DISubprogram(name: "Diamond", linkageName: "_ZN7DiamondC1Ev", scope: !76, file: !3, line: 30, type: !190, scopeLine: 30, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !193, retainedNodes: !102)
!190 = !DISubroutineType(types: !191)
!191 = !{null, !192}
!192 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !76, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!193 = !DISubprogram(name: "Diamond", scope: !76, type: !190, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!194 = !DILocalVariable(name: "this", arg: 1, scope: !189, type: !195, flags: DIFlagArtificial | DIFlagObjectPointer)
!195 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !76, size: 64)
!196 = !DILocation(line: 0, scope: !189)
!197 = !DILocation(line: 30, column: 8, scope: !189)
!198 = distinct !DISubprogram(name: "fail", linkageName: "_Z4failv", scope: !3, file: !3, line: 57, type: !100, scopeLine: 57, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!199 = !DILocation(line: 57, column: 15, scope: !198)
!200 = !DILocation(line: 57, column: 28, scope: !198)
!201 = distinct !DISubprogram(name: "exceptions", linkageName: "_Z10exceptionsv", scope: !3, file: !3, line: 59, type: !100, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!202 = !DILocation(line: 61, column: 9, scope: !203)
!203 = distinct !DILexicalBlock(scope: !201, file: !3, line: 60, column: 9)
!204 = !DILocation(line: 62, column: 5, scope: !203)
!205 = !DILocation(line: 65, column: 1, scope: !203)
!206 = !DILocalVariable(name: "failure", scope: !201, file: !3, line: 62, type: !207)
!207 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !208, size: 64)
!208 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !21)
!209 = !DILocation(line: 62, column: 29, scope: !201)
!210 = !DILocalVariable(name: "cause", scope: !211, file: !3, line: 63, type: !12)
!211 = distinct !DILexicalBlock(scope: !201, file: !3, line: 62, column: 38)
!212 = !DILocation(line: 63, column: 14, scope: !211)
!213 = !DILocation(line: 63, column: 22, scope: !211)
!214 = !DILocation(line: 63, column: 30, scope: !211)
!215 = !DILocation(line: 64, column: 5, scope: !211)
!216 = !DILocation(line: 65, column: 1, scope: !201)
!217 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 67, type: !218, scopeLine: 67, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!218 = !DISubroutineType(types: !219)
!219 = !{!13, !13, !220}
!220 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !221, size: 64)
!221 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !222, size: 64)
!222 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!223 = !DILocalVariable(name: "argc", arg: 1, scope: !217, file: !3, line: 67, type: !13)
!224 = !DILocation(line: 67, column: 14, scope: !217)
!225 = !DILocalVariable(arg: 2, scope: !217, file: !3, line: 67, type: !220)
!226 = !DILocation(line: 67, column: 27, scope: !217)
!227 = !DILocation(line: 68, column: 19, scope: !217)
!228 = !DILocation(line: 68, column: 24, scope: !217)
!229 = !DILocation(line: 68, column: 5, scope: !217)
!230 = !DILocation(line: 69, column: 5, scope: !217)
!231 = !DILocation(line: 70, column: 5, scope: !217)
!232 = !DILocalVariable(name: "target", scope: !217, file: !3, line: 71, type: !12)
!233 = !DILocation(line: 71, column: 10, scope: !217)
!234 = !DILocation(line: 71, column: 32, scope: !217)
!235 = !DILocation(line: 72, column: 1, scope: !217)
!236 = distinct !DISubprogram(name: "Shape", linkageName: "_ZN6shapes5ShapeC2Ev", scope: !36, file: !3, line: 5, type: !237, scopeLine: 5, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !240, retainedNodes: !102)
!237 = !DISubroutineType(types: !238)
!238 = !{null, !239}
!239 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!240 = !DISubprogram(name: "Shape", scope: !36, type: !237, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!241 = !DILocalVariable(name: "this", arg: 1, scope: !236, type: !123, flags: DIFlagArtificial | DIFlagObjectPointer)
!242 = !DILocation(line: 0, scope: !236)
!243 = !DILocation(line: 5, column: 8, scope: !236)
!244 = distinct !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Circle4areaEv", scope: !32, file: !3, line: 10, type: !46, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !45, retainedNodes: !102)
!245 = !DILocalVariable(name: "this", arg: 1, scope: !244, type: !246, flags: DIFlagArtificial | DIFlagObjectPointer)
!246 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !49, size: 64)
!247 = !DILocation(line: 0, scope: !244)
!248 = !DILocation(line: 10, column: 33, scope: !244)
!249 = distinct !DISubprogram(name: "sides", linkageName: "_ZNK6shapes5Shape5sidesEv", scope: !36, file: !3, line: 7, type: !40, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !44, retainedNodes: !102)
!250 = !DILocalVariable(name: "this", arg: 1, scope: !249, type: !251, flags: DIFlagArtificial | DIFlagObjectPointer)
!251 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!252 = !DILocation(line: 0, scope: !249)
!253 = !DILocation(line: 7, column: 33, scope: !249)
!254 = distinct !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !50, file: !3, line: 13, type: !54, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !53, retainedNodes: !102)
!255 = !DILocalVariable(name: "this", arg: 1, scope: !254, type: !256, flags: DIFlagArtificial | DIFlagObjectPointer)
!256 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !57, size: 64)
!257 = !DILocation(line: 0, scope: !254)
!258 = !DILocation(line: 13, column: 33, scope: !254)
!259 = distinct !DISubprogram(name: "sides", linkageName: "_ZNK6shapes6Square5sidesEv", scope: !50, file: !3, line: 14, type: !54, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !58, retainedNodes: !102)
!260 = !DILocalVariable(name: "this", arg: 1, scope: !259, type: !256, flags: DIFlagArtificial | DIFlagObjectPointer)
!261 = !DILocation(line: 0, scope: !259)
!262 = !DILocation(line: 14, column: 34, scope: !259)
!263 = distinct !DISubprogram(name: "Named", linkageName: "_ZN5NamedC2Ev", scope: !63, file: !3, line: 18, type: !264, scopeLine: 18, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !266, retainedNodes: !102)
!264 = !DISubroutineType(types: !265)
!265 = !{null, !70}
!266 = !DISubprogram(name: "Named", scope: !63, type: !264, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!267 = !DILocalVariable(name: "this", arg: 1, scope: !263, type: !140, flags: DIFlagArtificial | DIFlagObjectPointer)
!268 = !DILocation(line: 0, scope: !263)
!269 = !DILocation(line: 18, column: 8, scope: !263)
!270 = !DILocation(line: 19, column: 10, scope: !263)
!271 = distinct !DISubprogram(name: "label", linkageName: "_ZN5Badge5labelEv", scope: !59, file: !3, line: 24, type: !73, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !72, retainedNodes: !102)
!272 = !DILocalVariable(name: "this", arg: 1, scope: !271, type: !171, flags: DIFlagArtificial | DIFlagObjectPointer)
!273 = !DILocation(line: 0, scope: !271)
!274 = !DILocation(line: 24, column: 36, scope: !271)
!275 = !DILocation(line: 24, column: 29, scope: !271)
!276 = distinct !DISubprogram(linkageName: "_ZThn8_N5Badge5labelEv", scope: !3, file: !3, line: 24, type: !277, flags: DIFlagArtificial | DIFlagThunk, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !102)
!277 = !DISubroutineType(types: !102)
!278 = !DILocation(line: 0, scope: !276)
!279 = distinct !DISubprogram(name: "Left", linkageName: "_ZN4LeftC2Ev", scope: !6, file: !3, line: 28, type: !280, scopeLine: 28, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !283, retainedNodes: !102)
!280 = !DISubroutineType(types: !281)
!281 = !{null, !282}
!282 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!283 = !DISubprogram(name: "Left", scope: !6, type: !280, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!284 = !DILocalVariable(name: "this", arg: 1, scope: !279, type: !5, flags: DIFlagArtificial | DIFlagObjectPointer)
!285 = !DILocation(line: 0, scope: !279)
!286 = !DILocalVariable(name: "vtt", arg: 2, scope: !279, type: !287, flags: DIFlagArtificial)
!287 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !288, size: 64)
!288 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!289 = !DILocation(line: 28, column: 8, scope: !279)
!290 = distinct !DISubprogram(name: "Right", linkageName: "_ZN5RightC2Ev", scope: !80, file: !3, line: 29, type: !291, scopeLine: 29, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !294, retainedNodes: !102)
!291 = !DISubroutineType(types: !292)
!292 = !{null, !293}
!293 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!294 = !DISubprogram(name: "Right", scope: !80, type: !291, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!295 = !DILocalVariable(name: "this", arg: 1, scope: !290, type: !181, flags: DIFlagArtificial | DIFlagObjectPointer)
!296 = !DILocation(line: 0, scope: !290)
!297 = !DILocalVariable(name: "vtt", arg: 2, scope: !290, type: !287, flags: DIFlagArtificial)
!298 = !DILocation(line: 29, column: 8, scope: !290)
!299 = distinct !DISubprogram(linkageName: "_GLOBAL__sub_I_classes.cpp", scope: !99, file: !99, type: !277, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !102)
!300 = !DILocation(line: 0, scope: !299)
