package org.sisnet.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.sisnet.InputException;
import org.sisnet.table.Markup;
import org.sisnet.table.chart.Chart;
import org.w3c.dom.Element;

/** The file formats of plots. All are drawn without a display. */
public enum PlotFormat {
    /** A vector drawing whose text can still be edited. */
    SVG {
        @Override
        void write(Page page, OutputStream out) throws IOException {
            SVGGeneratorContext context;
            try {
                context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument());
            } catch (ParserConfigurationException e) {
                throw new IOException(e);
            }
            context.setComment(null);
            context.setPrecision(3);
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            page.draw(g);
            Element root = g.getRoot();
            root.setAttribute("width", page.width() + "pt");
            root.setAttribute("height", page.height() + "pt");
            root.setAttribute("viewBox", "0 0 " + page.width() + " " + page.height());
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            String family = "font-family=\"'" + page.family() + "'";
            out.write(text.toString()
                    .replaceFirst("<!DOCTYPE[^>]*>\\s*", "")
                    .replace(family, family + ",'Times New Roman',Times,serif")
                    .getBytes(StandardCharsets.UTF_8));
        }
    },

    /** A vector drawing whose text is turned into outlines, so that no font can be missing at the printer's. */
    PDF {
        @Override
        void write(Page page, OutputStream out) throws IOException {
            try (PDDocument document = new PDDocument()) {
                PDRectangle size = new PDRectangle((float) page.width(), (float) page.height());
                PDPage sheet = new PDPage(size);
                document.addPage(sheet);
                document.setDocumentId(0L);
                PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
                page.draw(g);
                g.dispose();
                try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                    content.drawForm(g.getXFormObject());
                }
                // Compression would need PDF 1.6, and pdfLaTeX warns when it includes such a file.
                document.save(out, CompressParameters.NO_COMPRESSION);
            }
        }
    },

    /** An image of 360 dots an inch. The file states that resolution, so that LaTeX sets it at its true size. */
    PNG {
        @Override
        void write(Page page, OutputStream out) throws IOException {
            var image = new BufferedImage(
                    (int) (PIXELS_PER_POINT * page.width()),
                    (int) (PIXELS_PER_POINT * page.height()),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
            page.draw(g);
            g.dispose();
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            var resolution = new IIOMetadataNode("pHYs");
            String perMetre = String.valueOf(Math.round(PIXELS_PER_POINT * POINTS_PER_METRE));
            resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
            resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
            resolution.setAttribute("unitSpecifier", "meter");
            var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            root.appendChild(resolution);
            metadata.mergeTree(root.getNodeName(), root);
            try (var stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(new IIOImage(image, null, metadata));
            } finally {
                writer.dispose();
            }
        }
    },

    /** Source for pgfplots. LaTeX sets its text in the paper's fonts, so writing it needs no fonts on this machine. */
    TEX {
        @Override
        public byte[] render(Chart chart) {
            return PgfFigure.source(chart).getBytes(StandardCharsets.UTF_8);
        }

        @Override
        void write(Page page, OutputStream out) {
            throw new IllegalStateException("TeX lays out its own page");
        }
    };

    private static final int PIXELS_PER_POINT = 5;
    private static final double POINTS_PER_METRE = 72 / 0.0254;

    /** The format for a file's name, such as {@code a.pdf}, or for a bare ending, such as {@code pdf}. */
    public static PlotFormat of(String name) {
        for (PlotFormat format : values()) {
            if (("." + name.toLowerCase(Locale.ROOT)).endsWith("." + format.ending())) {
                return format;
            }
        }
        throw new InputException("--plot writes svg, pdf, png or tex, and '" + name + "' ends in none of them");
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Draws a chart, and returns the bytes of its file. */
    public byte[] render(Chart chart) {
        System.setProperty("java.awt.headless", "true");
        try {
            new Typeface().width(Markup.parse("$λ$"), 1);
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            throw new InputException(
                    "--plot needs fonts, and Java finds none: install fontconfig and the Liberation"
                            + " fonts (apt install fontconfig fonts-liberation, or dnf install fontconfig liberation-serif-fonts)",
                    e);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(new Page(chart), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    abstract void write(Page page, OutputStream out) throws IOException;
}
