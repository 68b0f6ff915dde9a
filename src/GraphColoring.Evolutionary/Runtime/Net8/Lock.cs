#if !NET9_0_OR_GREATER
namespace GraphColoring.Evolutionary;

/// <summary>Stands for .NET 9's type in a <c>lock</c> statement, which then takes this object's monitor.</summary>
internal sealed class Lock;
#endif
