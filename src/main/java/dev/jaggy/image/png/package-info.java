/** The PNG encoder, and the small part of deflate that line drawings need. */
package dev.jaggy.image.png;
