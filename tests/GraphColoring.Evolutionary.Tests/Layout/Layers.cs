using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Finds code that uses a later layer. All share one namespace, so only the compiler can tell.</summary>
internal static class Layers
{
    // The library's folders. Each may use only itself and those before it.
    private static readonly string[] Order =
    [
        "Runtime", "Graphs", "Problems", "Formats", "Search", "Evolution", "Orientations", "Programs",
        "Engines/Contracts", "Engines/Islands", "Engines/Paper", "Engines/Memetic", "Engines/Lists", "Engines/Boards",
        "Engines/Packing", "Engines/Rules", "Engines/Hessians",
        "Engines/Annealing", "Engines/Proofs", "Engines/Solving", "Engines/Diagnosis", "Engines",
        "Engines/Programs", "Json",
    ];

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>One line for each fault. A doc comment may point anywhere, and so may a JsonConverter.</summary>
    public static string[] Violations(params IEnumerable<(string Path, string Code)> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            References(),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        return [.. trees.SelectMany(tree => Violations(compilation.GetSemanticModel(tree))).Distinct().Order()];
    }

    private static IEnumerable<string> Violations(SemanticModel model)
    {
        string path = model.SyntaxTree.FilePath;
        if (LayerOf(path) < 0)
        {
            return [$"{path} is in no layer."];
        }

        // A partial type belongs to the latest layer that has a part of it.
        return
            from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where name.FirstAncestorOrSelf<AttributeSyntax>()?.Name.ToString() != "JsonConverter"
            let meaning = model.GetSymbolInfo(name)
            from symbol in meaning.Symbol is null ? meaning.CandidateSymbols : [meaning.Symbol]
            where symbol is not INamespaceSymbol
            from home in symbol.OriginalDefinition.DeclaringSyntaxReferences
            where LayerOf(home.SyntaxTree.FilePath) > LayerOf(path)
            select $"{path} uses {symbol.Name} of {home.SyntaxTree.FilePath}.";
    }

    private static int LayerOf(string path) =>
        Array.IndexOf(
            Order, path.Split('/') is ["Engines", var folder, _, ..] ? $"Engines/{folder}" : path.Split('/')[0]);

    private static IEnumerable<MetadataReference> References() =>
        from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        where Path.GetFileName(path).Split('.') is ["System", ..] or ["Microsoft", "Extensions", ..]
        select MetadataReference.CreateFromFile(path);
}
