namespace Vim9ify.Analysis;

public enum ObstacleKind : byte { ScopeAsDict, ComputedLocal, RangeArguments, TextNamesLocal, TextLeavesFunction, Interpreter, TextDefinesCode }

/// <summary>Something that only legacy script can do, and where.</summary>
public sealed record Obstacle(ObstacleKind Kind, int Offset, string Detail = "");
