using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Steepness;

/// <summary>Eight lanes in a 512-bit register. The runtime keeps <c>Vector&lt;T&gt;</c> at 256 bits even where these exist.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct WideLanes(Vector512<double> lanes) : ILanes<WideLanes>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator &(WideLanes left, WideLanes right) => new(left.lanes & right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator |(WideLanes left, WideLanes right) => new(left.lanes | right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator ^(WideLanes left, WideLanes right) => new(left.lanes ^ right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes value) => new(-value.lanes);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator <(WideLanes left, WideLanes right) => new(Vector512.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator >(WideLanes left, WideLanes right) => right < left;

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator <<(WideLanes bits, int count) => new(bits.lanes << count);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator >>>(WideLanes bits, int count) => new(bits.lanes >>> count);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes FromBits(ulong bits) => new(Vector512.Create(bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static WideLanes AddBits(WideLanes left, WideLanes right) =>
        new((left.lanes.AsUInt64() + right.lanes.AsUInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static WideLanes MultiplyBits(WideLanes bits, ulong factor) => new((bits.lanes.AsUInt64() * factor).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Select(WideLanes mask, WideLanes whenSet, WideLanes whenClear) =>
        new(Vector512.ConditionalSelect(mask.lanes, whenSet.lanes, whenClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(WideLanes mask) => mask.lanes.AsUInt64() != Vector512<ulong>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes left, WideLanes right, WideLanes addend) =>
        new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Min(WideLanes left, WideLanes right) => new(Vector512.MinNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Max(WideLanes left, WideLanes right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Sqrt(WideLanes value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Exp(WideLanes value) => LaneMath.Exp(value);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Log(WideLanes value) => LaneMath.Log(value);
}
