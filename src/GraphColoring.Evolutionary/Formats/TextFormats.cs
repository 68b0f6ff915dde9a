namespace GraphColoring.Evolutionary;

/// <summary>Hands a text to the reader of its format.</summary>
internal static class TextFormats
{
    public static ParsedGraph Read(InputStream text, ReadContext context) =>
        (context.Options.Format ?? FormatDetection.Detect(text, context)) switch
        {
            GraphFormat.Dimacs => Dimacs.Read(text, context),
            GraphFormat.Metis => Metis.Read(text, context),
            GraphFormat.MatrixMarket => MatrixMarket.Read(text, context),
            GraphFormat.MatrixRows when text.Head.TrimStart(Words.Blanks).StartsWith("%"u8) =>
                MatrixMarket.Read(text, context),
            GraphFormat.Graph6 or GraphFormat.Sparse6 => Graph6.Read(text, context),
            GraphFormat.GraphML => GraphML.Read(text, context),
            GraphFormat.Dot => Dot.Read(text, context),
            GraphFormat.Gml => Gml.Read(text, context),
            GraphFormat.Pajek => Pajek.Read(text, context),
            GraphFormat.NodeLink => NodeLink.Read(text, context),
            GraphFormat.Groups or GraphFormat.Memberships when FormatDetection.IsJson(text) =>
                NodeLink.Read(text, context),
            GraphFormat.Gal => Gal.Read(text, context),
            GraphFormat.Gwt => Gwt.Read(text, context),
            GraphFormat.Inla => Inla.Read(text, context),
            var hint => Table.Read(text, hint, context),
        };
}
